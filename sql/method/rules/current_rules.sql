-- Loaded rule rows that still count: a later load supersedes the rules that it names. A proposed
-- rule supersedes only its own scenario's.
-- Grain: row of a rule.
-- Interface: internal
select *
from loaded_rules
where load_id in (select active_loads.load_id from active_loads)
qualify load_id = max(load_id) over (partition by scenario, lower(rule))
