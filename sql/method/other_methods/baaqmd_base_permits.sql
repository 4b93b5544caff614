-- The point categories in each year with Bay Area permits. A county without any has 0.
-- Grain: year, category, county.
-- Units: short tons a year.
-- Interface: internal
with permits as (
    select
        parts.year,
        seed_regions.county_fips,
        parts.equipment,
        -- The whole mix, since a solvent's end does not take its equipment out of use.
        exact_sum(parts.whole_mix_tpy) as point_tog_tpy
    from point_parts as parts
    inner join seed_regions using (gai)
    where seed_regions.dis = 'BA'
    group by parts.year, seed_regions.county_fips, parts.equipment
),

permit_years as (
    select distinct year from permits
)

select
    permit_years.year,
    categories.category,
    counties.county_fips,
    coalesce(permits.point_tog_tpy, 0) as tog_tpy
from permit_years
cross join baaqmd_counties as counties
cross join baaqmd_categories as categories
left join permits using (year, county_fips, equipment)
where categories.source_type = 'point'
