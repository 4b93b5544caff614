-- The rows of pairs, whose header describes them.
-- Grain: EIC.
-- Interface: internal
-- Materialised: so that the views above it are quick to plan.
select
    eic,
    equipment,
    solvent_group,
    rog_fraction,
    tog_profile,
    source,
    null::integer as load_id
from seed_pairs
union all
select
    coalesce(eic, concat('uncoded-', equipment, '-', solvent_group)) as eic,
    equipment,
    solvent_group,
    rog_fraction,
    null as tog_profile,
    coalesce(source, concat(source_file, ', row ', source_row)) as source,
    load_id
from current_pairs
