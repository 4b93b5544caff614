-- The loads that have not been unloaded.
-- Grain: load.
-- Interface: internal
select
    load_id,
    kind,
    file_name,
    replaces
from load_log
where unloaded_at is null
