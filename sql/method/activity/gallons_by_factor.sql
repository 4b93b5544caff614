-- The gallons evaporated behind each gross figure, and those that the adopted rules leave.
-- Grain: year, region, industry group, usage, EIC. A factor that emits nothing has no row.
-- Units: gallons a year.
-- Source: Pechan 1996, equation 10 without its emission factor.
-- Interface: internal
with gross as materialized (
    select
        year,
        gai,
        industry_group,
        usage,
        eic,
        equipment,
        solvent_group,
        factor_year as since_year,
        0 as voc_lb_per_gal,
        af * uf * employees as gross_gal
    from gross_emissions
    where gross_tog_tpy > 0
),

adopted as (  -- noqa: ST03
    select * from gallon_rules
    where scenario is null
),

removed as (
    select
        year,
        gai,
        industry_group,
        usage,
        eic,
        exact_sum(removed_share) as removed_share
    from apply_rules('gross', 'adopted')
    group by year, gai, industry_group, usage, eic
)

select
    year,
    gai,
    industry_group,
    usage,
    eic,
    gross.gross_gal,
    gross.gross_gal * left_by_rules(removed.removed_share) as ruled_gal
from gross
left join removed using (year, gai, industry_group, usage, eic)
