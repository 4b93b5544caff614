-- The view facilities, with the key that follows an id from year to year. Reports read this one,
-- since a user's own table may have the other's name.
-- Grain: year, region, facility with a degreasing record.
-- Units: short tons a year.
-- Interface: internal
select
    year,
    gai,
    county_fips,
    county,
    air_basin,
    district,
    dis,
    min(facility_id) as facility_id,
    min(facility_name) as facility_name,
    count(*) as records,
    exact_sum(point_tog_tpy) as point_tog_tpy,
    exact_sum(point_rog_tpy) as point_rog_tpy,
    exact_sum(subtracted_tog_tpy) as subtracted_tog_tpy,
    exact_sum(excess_tog_tpy) as excess_tog_tpy,
    exact_sum(outside_tog_tpy) as outside_tog_tpy,
    string_agg(distinct equipment, ', ' order by equipment) as equipment,
    string_agg(distinct solvent_group, ', ' order by solvent_group) as solvent_groups,
    -- A later load supersedes the whole facility, so its records share one.
    max(load_id) as load_id,
    id_key(point_reconciliation.facility_id) as facility_key
from point_reconciliation
group by year, gai, county_fips, county, air_basin, district, dis, facility_key
