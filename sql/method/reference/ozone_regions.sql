-- The ozone region of each county in each inventory year. It selects the county's factors.
-- Grain: year, county.
-- Source: loaded sets; else assumed, since Pechan 1996 does not list the counties.
-- Interface: public
select
    year,
    county_fips,
    ozone_region,
    set_year,
    load_id
from ozone_regions_in_force
