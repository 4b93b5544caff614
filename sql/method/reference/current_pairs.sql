-- Loaded pairs that still count: a later load supersedes the equipment and solvent group.
-- Grain: equipment, solvent group.
-- Interface: internal
select *
from loaded_pairs
where load_id in (select active_loads.load_id from active_loads)
qualify load_id = max(load_id) over (partition by equipment, solvent_group)
