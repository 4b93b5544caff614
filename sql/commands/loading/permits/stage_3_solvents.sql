-- The reader gives a solvent's name, or else a group's.
-- Needs: solvent_group
create temp table solvents as
select * from known_solvents;

alter view permit_rows rename to with_solvent_names;

create temp view permit_rows as
select
    named.* replace (
        coalesce(solvents.solvent_group, named.solvent_group) as solvent_group,
        solvents.solvent as solvent_name,
        solvents.rog_fraction as chemical_fraction,
        solvents.solvent_code is null and solvents.rog_fraction is not null as is_new_chemical,
        solvents.density_lb_per_gal as usual_lb_per_gal
    )
from with_solvent_names as named
left join solvents on named.solvent_group = solvents.solvent;
