-- Loaded temporal profiles that still count: a later load supersedes the period and name.
-- Grain: period, profile.
-- Interface: internal
select
    load_id,
    period,
    profile,
    basis,
    weights,
    description,
    source_file
from loaded_temporal_profiles
inner join active_loads using (load_id)
qualify load_id = max(load_id) over (partition by period, profile)
