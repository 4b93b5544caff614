-- Employees by county and industry group, and how many of them were filled rather than reported.
-- Note: Counties are shown whole, even where a district has only a part of one.
-- Years: inventory
select
    year,
    county,
    county_fips,
    industry_group,
    employees,
    filled_employees,
    100 * share_of(filled_employees, employees) as filled_pct,
    basis,
    load_id
from employment
where
    exists (
        select 1 from regions
        where
            regions.county_fips = employment.county_fips
            and is_chosen(
                employment.year, regions.dis, regions.county_fips, $year, $districts, $counties
            )
    )
order by year, county, industry_group
