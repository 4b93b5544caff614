-- A county where over a quarter of the employees were filled in for withheld or missing cells.
-- Grain: year, county.
-- Severity: warning
-- Remedy: Load reported employment for the county, if you have it.
-- Interface: internal
select
    year,
    county_fips,
    printf(
        '%.0f%% of its %,.0f employees were filled in, not reported',
        100 * exact_sum(filled_employees) / exact_sum(employees), exact_sum(employees)
    ) as detail
from employment
group by year, county_fips
having exact_sum(filled_employees) > 0.25 * exact_sum(employees)
