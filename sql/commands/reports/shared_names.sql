-- Facility names under more than one id in a county: possible double counts, the likely ones first.
select
    year,
    county,
    facility_name,
    is_likely,
    point_tog_tpy,
    facilities,
    load_ids
from shared_names
where is_chosen(year, null, county_fips, $year, null, $counties)
order by year asc, is_likely desc, county asc, facility_name asc
