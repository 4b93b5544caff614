-- Loaded meanings of EICs and SCCs that still count: a later load supersedes the code.
-- Grain: code.
-- Interface: internal
select
    load_id,
    eic,
    scc,
    equipment,
    solvent_group
from loaded_code_mappings
where load_id in (select active_loads.load_id from active_loads)
qualify load_id = max(load_id) over (partition by eic, scc)
