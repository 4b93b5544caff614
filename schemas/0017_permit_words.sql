-- Solvents as permits name them today.

-- A row with no solvent_group adds to the survey's solvent of that name.
create table seed_solvent_names (
    solvent varchar primary key,
    solvent_group varchar,
    family varchar,
    cas_numbers varchar,
    is_exempt boolean,
    density_lb_per_gal double,
    other_names varchar,
    source varchar not null
);

alter table loaded_permits add column solvent_name varchar;
alter table loaded_permits add column solvent_as_written varchar;
alter table loaded_permits add column equipment_as_written varchar;
