-- The growth series that governs each cell: the one that names the most of its county, industry
-- group and EIC. A tie gives two rows, which a load refuses. Permits outside the surveyed
-- industries have the group 'other'.
-- Grain: scenario, county, industry group, EIC.
-- Interface: internal
with named as (
    select distinct
        scenario,
        series,
        county_fips,
        industry_group,
        eic
    from scenario_growth
),

industries as (
    select industry_group from seed_industry_groups
    union all
    select 'other' as industry_group
)

select
    named.scenario,
    counties.county_fips,
    industries.industry_group,
    pairs.eic,
    named.series
from named
inner join seed_counties as counties
    on coalesce(named.county_fips, counties.county_fips) = counties.county_fips
inner join industries
    on coalesce(named.industry_group, industries.industry_group) = industries.industry_group
inner join pairs on coalesce(named.eic, pairs.eic) = pairs.eic
qualify
    rank() over (
        partition by named.scenario, counties.county_fips, industries.industry_group, pairs.eic
        order by list_count([named.county_fips, named.industry_group, named.eic]) desc
    ) = 1
