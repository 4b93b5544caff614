-- Loaded references that still count: a later load supersedes the same figure of the same name.
-- Grain: name, year, place, category, pollutant, scope, season.
-- Interface: internal
select
    *,
    place_named(gai, county_fips, ab, dis) as place
from loaded_references
where load_id in (select active_loads.load_id from active_loads)
qualify
    load_id = max(load_id) over (partition by name, year, place, category, pollutant, scope, season)
