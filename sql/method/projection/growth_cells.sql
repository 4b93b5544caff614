-- The growth series that governs each cell: the one that names the most of its place, industry
-- group and EIC, and of those alike but for their place, the narrower. A tie gives two rows, which
-- a load refuses. Permits outside the surveyed industries have the group 'other', and employment
-- has the EIC 'none'.
-- Grain: scenario, region, industry group, EIC.
-- Interface: internal
-- Materialised: each projection reads it twice.
with named as (
    select distinct
        scenario,
        series,
        place_named(gai, county_fips, ab, dis) as place,
        industry_group,
        eic
    from scenario_growth
),

narrowest as (
    select
        named.*,
        places.gai,
        list_count([nullif(named.place, ''), named.industry_group, named.eic]) as specificity
    from named
    inner join place_regions as places using (place)
    qualify places.region_count = min(places.region_count) over (
        partition by named.scenario, places.gai, named.industry_group, named.eic, named.place = ''
    )
),

industries as (
    select industry_group from seed_industry_groups
    union all
    select 'other' as industry_group
),

codes as (
    select eic from pairs
    union all
    select 'none' as eic
),

candidates as materialized (
    select
        named.scenario,
        named.gai,
        industries.industry_group,
        codes.eic,
        named.series,
        named.specificity
    from narrowest as named
    inner join industries
        on coalesce(named.industry_group, industries.industry_group) = industries.industry_group
    inner join codes on coalesce(named.eic, codes.eic) = codes.eic
),

best as (
    select
        * exclude (series, specificity),
        max(specificity) as specificity
    from candidates
    group by all
)

select * exclude (specificity)
from candidates
semi join best using (scenario, gai, industry_group, eic, specificity)
