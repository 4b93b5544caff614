-- The businesses behind the Bay Area method's cold cleaning: as stated, as counted, and as used.
-- Note: The counts are of vehicle repair and body shops, a model-labelled choice: see
-- seed_baaqmd_business_codes. census_businesses is the district's part of the nine counties. They
-- are used once you run `solvent load method_inputs builtin:census_businesses`.
select
    counts.year,
    counts.stated_businesses,
    counts.nine_county_businesses,
    counts.census_businesses,
    counts.census_businesses / published.value as ratio_to_2002,
    counts.businesses as businesses_used
from baaqmd_businesses as counts
inner join seed_method_inputs as published on published.input = 'businesses'
where counts.year = coalesce($year::integer, counts.year)
order by counts.year
