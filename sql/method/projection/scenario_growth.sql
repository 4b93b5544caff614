-- Each scenario's growth indexes. The rows that name the same place, industry group and EIC are
-- one series; a null is any.
-- Grain: scenario, series, year.
-- Units: any, since only ratios within a series are used.
-- Interface: public
with all_rows as (
    select * from seed_growth
    union all by name
    select
        *,
        concat(source_file, ', row ', source_row) as source
    from current_growth
)

select
    scenario,
    concat_ws(
        ', ',
        coalesce(nullif(place_named(gai, county_fips, ab, dis), ''), 'any county'),
        coalesce('group ' || industry_group, 'any group'),
        coalesce(eic, 'any EIC')
    ) as series,
    year,
    county_fips,
    industry_group,
    eic,
    growth_index,
    load_id,
    source,
    gai,
    ab,
    dis
from all_rows
