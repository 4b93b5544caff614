-- Each county's share of the district's area tons: by loaded county_employees, else by the surveyed
-- industries' jobs.
-- Grain: year, county.
-- Source: BAAQMD sections 6.19.2 and 6.19.5.
-- Interface: internal
with county_staff as (
    select
        years.year,
        staff.county_fips,
        coalesce(
            max(inputs.interpolated_value), interpolated(staff.year, staff.employees, years.year)
        ) as employees
    from baaqmd_years as years
    cross join bay_area_employment as staff
    left join inputs_by_year as inputs
        on
            years.year = inputs.year and staff.county_fips = inputs.county_fips
            and inputs.input = 'county_employees'
    group by years.year, staff.county_fips
)

select
    year,
    county_fips,
    employees,
    employees / sum(exact(employees)) over (partition by year)::double as fraction
from county_staff
