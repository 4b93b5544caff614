-- The 1996 report's 1993 tons by county against the toolkit's.
-- Note: Published tons are the sum of Table ES-1's four usage columns. Reconstructed employment
-- was fitted to them, so agreement is calibration and not validation.
with counties as (
    select
        year,
        county,
        county_fips,
        exact_sum(published_tog_tpy) as published_tog_tpy,
        exact_sum(computed_tog_tpy) as computed_tog_tpy,
        employment_basis
    from published_by_region
    where is_chosen(year, dis, county_fips, $year, $districts, $counties)
    group by all
)

select
    year,
    county,
    county_fips,
    published_tog_tpy,
    computed_tog_tpy,
    percent_difference(computed_tog_tpy, published_tog_tpy) as difference_percent,
    employment_basis
from counties
order by county
