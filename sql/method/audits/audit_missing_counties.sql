-- A county with no employees in a year that has an inventory. Its emissions are missing.
-- Grain: year, county.
-- Severity: warning
-- Remedy: Load its employment with `solvent load employment FILE`.
-- Interface: internal
with totals as (
    select
        year,
        county_fips,
        sum(employees) as employees
    from employment
    group by year, county_fips
),

years as (
    select distinct year from totals
)

select
    years.year,
    seed_counties.county_fips,
    case
        when totals.employees is null then 'no employment, so the inventory leaves the county out'
        else 'no employees in any surveyed industry, so every figure is zero'
    end as detail
from years
cross join seed_counties
left join totals on years.year = totals.year and seed_counties.county_fips = totals.county_fips
where coalesce(totals.employees, 0) = 0
