-- The four other methods: their categories, their inputs, and county population.

create table seed_methods (
    method varchar primary key,
    role varchar not null check (role in ('alternative', 'additional')),
    description varchar not null,
    source varchar not null
);

create table seed_method_categories (
    category varchar primary key,
    method varchar not null,
    description varchar not null,
    eic varchar,
    scc varchar,
    equipment varchar,
    source_type varchar not null check (source_type in ('area', 'point')),
    source varchar not null
);

create table seed_maintenance_industries (
    code_system varchar not null check (code_system in ('sic', 'naics')),
    prefix varchar not null,
    source varchar not null,
    primary key (code_system, prefix)
);

-- items and methods are lists, separated by spaces.
create table seed_method_input_names (
    input varchar primary key,
    methods varchar not null,
    items varchar,
    by_county varchar not null check (by_county in ('no', 'optional', 'required')),
    by_process boolean not null,
    value_type varchar not null check (value_type in ('amount', 'fraction', 'index', 'code')),
    description varchar not null,
    source varchar not null
);

create table seed_method_inputs (
    input varchar not null,
    item varchar,
    process varchar,
    county_fips varchar,
    year integer not null,
    value double not null check (value >= 0),
    source varchar not null
);

create table loaded_method_inputs (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    input varchar not null,
    item varchar,
    process varchar,
    county_fips varchar,
    year integer not null,
    value double not null check (value >= 0),
    source varchar
);

create table seed_population (
    year integer not null,
    county_fips varchar not null,
    population double not null check (population >= 0),
    basis varchar not null check (basis in ('estimate', 'projection')),
    source varchar not null,
    primary key (year, county_fips)
);

create table loaded_population (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    year integer not null,
    county_fips varchar not null,
    population double not null check (population >= 0)
);
