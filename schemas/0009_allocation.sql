-- Profiles that spread annual tons over time, space and compounds: seeded, then loaded.

create table seed_temporal_profiles (
    period varchar not null check (period in ('monthly', 'weekly', 'hourly')),
    profile varchar not null,
    basis varchar check (basis in ('month', 'day')),
    weights varchar not null,
    description varchar not null,
    source varchar not null,
    primary key (period, profile)
);

create table seed_profile_assignments (
    method varchar primary key,
    monthly_profile varchar not null,
    weekly_profile varchar not null,
    hourly_profile varchar not null,
    surrogate varchar not null,
    source varchar not null
);

create table seed_compounds (
    speciation varchar not null check (speciation in ('toxics', 'classes')),
    method varchar not null,
    solvent_group varchar,
    species varchar primary key,
    cas varchar,
    mass_fraction double not null check (mass_fraction between 0 and 1),
    molecular_weight double check (molecular_weight > 0),
    source varchar not null
);

create table loaded_temporal_profiles (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    period varchar not null check (period in ('monthly', 'weekly', 'hourly')),
    profile varchar not null,
    basis varchar check (basis in ('month', 'day')),
    weights double[] not null check (list_min(weights) >= 0 and list_max(weights) > 0),
    description varchar
);

create table loaded_profile_assignments (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    method varchar,
    category varchar,
    eic varchar,
    equipment varchar,
    solvent_group varchar,
    dis varchar,
    county_fips varchar,
    step varchar not null check (step in ('monthly', 'weekly', 'hourly', 'surrogate')),
    profile varchar not null
);

create table loaded_surrogates (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    grid varchar not null,
    surrogate varchar not null,
    county_fips varchar not null,
    gai integer,
    cell varchar not null,
    grid_column integer,
    grid_row integer,
    weight double not null check (weight >= 0),
    share double not null check (share between 0 and 1)
);

create table loaded_speciation (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    code varchar,
    county_fips varchar,
    pollutant varchar not null check (pollutant in ('TOG', 'VOC')),
    profile varchar,
    species varchar not null,
    cas varchar,
    mass_fraction double not null check (mass_fraction >= 0),
    mol_per_g double check (mol_per_g >= 0)
);
