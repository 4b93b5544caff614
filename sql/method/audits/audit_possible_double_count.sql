-- One facility name under two ids or regions, where a double count is likely.
-- Grain: year, county, name.
-- Severity: warning
-- Remedy: If they are one site, unload the load that has the wrong one, and load that file again
-- without it. `solvent report shared_names` gives the loads.
-- Interface: internal
select
    year,
    county_fips,
    point_tog_tpy as tog_tpy,
    concat(facility_name, ' is facility ', array_to_string(facilities, ' and ')) as detail
from shared_names
where is_likely
