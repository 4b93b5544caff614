-- Loaded local estimates that still count: a later load supersedes the same year, place and codes.
-- Grain: local estimate.
-- Interface: internal
select
    *,
    place_named(gai, county_fips, ab, dis) as place
from loaded_local_estimates
where load_id in (select active_loads.load_id from active_loads)
qualify load_id = max(load_id) over (partition by year, place, equipment, solvent_group)
