-- Loaded assignments that still count: a later load supersedes the category, place and step.
-- Grain: category, place, step.
-- Interface: internal
select assignments.*
from loaded_profile_assignments as assignments
inner join active_loads using (load_id)
qualify load_id = max(load_id) over (
    partition by method, category, eic, equipment, solvent_group, gai, county_fips, ab, dis, step
)
