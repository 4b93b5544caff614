-- The point categories in each year with Bay Area permits. A county without any has 0.
-- Grain: year, category, county.
-- Units: short tons a year.
-- Interface: internal
with permits as (
    select
        year,
        county_fips,
        equipment,
        exact_sum(point_tog_tpy) as point_tog_tpy
    from baaqmd_permit_parts
    group by year, county_fips, equipment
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
