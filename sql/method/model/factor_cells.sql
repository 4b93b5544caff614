-- Each factor spread over the cells that it covers, with its rate per employee. Within a year, a
-- loaded set displaces the seeded one for every industry group and usage that it names.
-- Grain: factor year, industry group, ozone region, usage, EIC.
-- Source: Pechan 1996, equation 4.
-- Interface: internal
with by_group as (
    select
        *,
        unnest(string_split(industry_groups, ' ')) as industry_group
    from factor_sets
),

latest as (
    select *
    from by_group
    qualify
        load_id is not distinct from
        max(load_id) over (partition by factor_year, industry_group, usage)
)

select
    factor_id,
    factor_year,
    industry_group,
    unnest(string_split(ozone_regions, ' '))::integer as ozone_region,
    usage,
    eic,
    equipment,
    solvent_group,
    n,
    af,
    af_sd,
    ef,
    ef_sd,
    uf,
    af * ef * uf as tog_lb_per_employee,
    load_id,
    source
from latest
