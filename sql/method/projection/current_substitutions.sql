-- Loaded substitutions rows that still count: a later load supersedes the scenario.
-- Grain: scenario, start year, place, pair left, pair taken up.
-- Interface: internal
select *
from loaded_substitutions
where load_id in (select active_loads.load_id from active_loads)
qualify load_id = max(load_id) over (partition by scenario)
