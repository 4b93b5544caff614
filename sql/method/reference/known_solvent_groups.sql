-- The survey's 15 solvent groups, and those that loaded pairs add.
-- Grain: solvent group.
-- Interface: internal
select
    solvent_group,
    description,
    last_production_year,
    false as is_loaded
from seed_solvent_groups
union all
select
    solvent_group,
    min(solvent_name) as description,
    null as last_production_year,
    true as is_loaded
from current_pairs
anti join seed_solvent_groups using (solvent_group)
group by solvent_group
