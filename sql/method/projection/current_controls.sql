-- Loaded controls rows that still count: a later load supersedes the scenario.
-- Grain: scenario, start year, place, equipment, solvent group.
-- Interface: internal
select *
from loaded_controls
where load_id in (select active_loads.load_id from active_loads)
qualify load_id = max(load_id) over (partition by scenario)
