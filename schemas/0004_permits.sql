-- Permitted point sources, and the code tables that say what each one is.

create table seed_eic_processes (
    eic_process varchar primary key,
    equipment varchar not null,
    source varchar not null
);

create table seed_eic_materials (
    eic_material varchar primary key,
    solvent_group varchar not null,
    source varchar not null
);

create table seed_scc_codes (
    scc varchar primary key,
    equipment varchar,
    solvent_group varchar,
    source varchar not null
);

create table loaded_code_mappings (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    eic varchar,
    scc varchar,
    equipment varchar,
    solvent_group varchar,
    check ((eic is null) != (scc is null))
);

-- No primary key: the load checks it, and an index would slow every large load.
create table loaded_permits (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    year integer not null,
    gai integer not null,
    facility_id varchar not null,
    facility_name varchar,
    device_id varchar,
    stack_id varchar,
    process_id varchar,
    sic varchar,
    naics varchar,
    eic varchar,
    scc varchar,
    equipment varchar,
    solvent_group varchar,
    tog_tpy double check (tog_tpy >= 0),
    derivation varchar
);
