-- Loaded growth rows that still count: a later load supersedes the scenario.
-- Grain: scenario, year, place, industry group, EIC.
-- Interface: internal
select *
from loaded_growth
where load_id in (select active_loads.load_id from active_loads)
qualify load_id = max(load_id) over (partition by scenario)
