-- The survey's 32 equipment-solvent pairs and any that were loaded, with their EICs and the
-- reactive share of each. A loaded pair with no EIC stands under a key that starts with uncoded.
-- Grain: EIC.
-- Source: Pechan 1996, Table ES-2; CARB's present speciation profiles, used for every year.
-- Interface: public
-- Materialised: nearly every view reads it, and would be slower to plan.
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
