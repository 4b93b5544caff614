-- Every load, and how much of it still counts.
-- Grain: load.
-- Units: times are UTC.
-- Interface: public
select
    load_id,
    kind,
    file_name,
    layout,
    checksum,
    options,
    loaded_at,
    unloaded_at,
    toolkit_version,
    rows_read,
    rows_set_aside,
    rows_stored,
    rows_current,
    case
        when unloaded_at is not null then 'unloaded'
        when rows_current = rows_stored then 'active'
        when rows_current = 0 then 'superseded'
        else 'partly superseded'
    end as state,
    warnings
from load_log
