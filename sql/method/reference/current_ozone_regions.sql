-- Loaded ozone regions that still count: a later load supersedes the year and county.
-- Grain: year, county.
-- Interface: internal
select
    load_id,
    year,
    county_fips,
    ozone_region
from loaded_ozone_regions
where load_id in (select active_loads.load_id from active_loads)
qualify load_id = max(load_id) over (partition by year, county_fips)
