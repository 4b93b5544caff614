-- Loaded population that still counts: a later load supersedes the year and county.
-- Grain: year, county.
-- Interface: internal
select *
from loaded_population
where load_id in (select active_loads.load_id from active_loads)
qualify load_id = max(load_id) over (partition by year, county_fips)
