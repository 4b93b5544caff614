-- Scenarios: growth, controls and solvent substitution. A null place or code means any.

create table seed_growth (
    scenario varchar not null,
    year integer not null,
    industry_group varchar,
    growth_index double not null check (growth_index >= 0),
    source varchar not null
);

create table seed_controls (
    scenario varchar not null,
    year integer not null,
    dis varchar,
    equipment varchar,
    solvent_group varchar,
    control_efficiency double not null check (control_efficiency between 0 and 1),
    rule_effectiveness double not null check (rule_effectiveness between 0 and 1),
    rule_penetration double not null check (rule_penetration between 0 and 1),
    source varchar not null
);

create table seed_substitutions (
    scenario varchar not null,
    year integer not null,
    from_eic varchar not null,
    to_eic varchar,
    share double not null check (share between 0 and 1),
    source varchar not null
);

create table loaded_growth (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    scenario varchar not null,
    year integer not null,
    county_fips varchar,
    industry_group varchar,
    eic varchar,
    growth_index double not null check (growth_index >= 0)
);

create table loaded_controls (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    scenario varchar not null,
    year integer not null,
    dis varchar,
    equipment varchar,
    solvent_group varchar,
    control_efficiency double not null check (control_efficiency between 0 and 1),
    rule_effectiveness double not null check (rule_effectiveness between 0 and 1),
    rule_penetration double not null check (rule_penetration between 0 and 1)
);

-- A null to_eic means that the gallons go out of use.
create table loaded_substitutions (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    scenario varchar not null,
    year integer not null,
    dis varchar,
    from_eic varchar not null,
    to_eic varchar,
    share double not null check (share between 0 and 1)
);
