-- The solvents that a survey can name: the report's 31 codes, and each group that loaded pairs add.
-- Nothing is assumed of a new one, so its answers give their density and TOG content.
-- Grain: solvent code.
-- Interface: internal
select
    solvents.solvent_code,
    solvents.solvent,
    solvents.other_names,
    solvents.solvent_group,
    solvents.density_lb_per_gal,
    handling.solvent_family,
    handling.is_pure,
    handling.is_never_vapor
from seed_solvents as solvents
inner join seed_survey_solvents as handling using (solvent_code)
union all by name
select
    solvent_group as solvent_code,
    description as solvent,
    solvent_group,
    'other' as solvent_family,
    false as is_pure,
    false as is_never_vapor
from known_solvent_groups
where is_loaded
