-- Employees and gross tons a year by industry group.
-- Note: Figures are gross: permits are subtracted by pair, not by industry.
-- Years: inventory
with by_region as (
    select
        year,
        industry_group,
        gai,
        any_value(employees) as employees,
        exact_sum(gross_tog_tpy) as gross_tog_tpy,
        exact_sum(gross_rog_tpy) as gross_rog_tpy
    from gross_emissions
    where is_chosen(year, dis, county_fips, $year, $districts, $counties)
    group by year, industry_group, gai
)

select
    by_region.year,
    by_region.industry_group,
    industries.description,
    exact_sum(by_region.employees) as employees,
    exact_sum(by_region.gross_tog_tpy) as gross_tog_tpy,
    exact_sum(by_region.gross_rog_tpy) as gross_rog_tpy
from by_region
inner join seed_industry_groups as industries using (industry_group)
group by all
order by all
