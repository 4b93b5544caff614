-- What brings an inventory up to the present: rules, carried years, local estimates and new pairs.
-- A null place or code means any.

-- A null scenario means that the rule is adopted.
create table loaded_rules (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    rule varchar not null,
    scenario varchar,
    start_date date not null,
    gai integer,
    county_fips varchar,
    ab varchar,
    dis varchar,
    equipment varchar,
    solvent_group varchar,
    usage varchar,
    industry_group varchar,
    voc_limit_g_per_l double check (voc_limit_g_per_l >= 0),
    control_efficiency double check (control_efficiency between 0 and 1),
    rule_effectiveness double not null check (rule_effectiveness between 0 and 1),
    rule_effectiveness_low double,
    rule_effectiveness_high double,
    rule_penetration double not null check (rule_penetration between 0 and 1),
    usd_per_ton double,
    source varchar,
    firmness varchar,
    check ((voc_limit_g_per_l is null) != (control_efficiency is null))
);

-- District rules that are known to exist, and whose limits nobody has supplied.
create table seed_unread_rules (
    dis varchar not null,
    rule varchar not null,
    equipment varchar not null,
    known_year integer not null,
    source varchar not null
);

create table loaded_carried_employment (
    load_id integer not null,
    year integer not null,
    county_fips varchar not null,
    industry_group varchar not null,
    employees double not null check (employees >= 0),
    filled_employees double not null check (filled_employees >= 0),
    source varchar not null
);

create table loaded_local_estimates (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    year integer not null,
    gai integer,
    county_fips varchar,
    ab varchar,
    dis varchar,
    equipment varchar,
    solvent_group varchar,
    tog_tpy double check (tog_tpy >= 0),
    rog_tpy double check (rog_tpy >= 0),
    reason varchar not null,
    check ((tog_tpy is null) != (rog_tpy is null))
);

create table loaded_pairs (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    eic varchar,
    equipment varchar not null,
    solvent_group varchar not null,
    solvent_name varchar not null,
    rog_fraction double not null check (rog_fraction between 0 and 1),
    tog_lb_per_gal double check (tog_lb_per_gal > 0),
    source varchar
);

alter table frozen_inventory add column rules_tog_tpy double default 0;
alter table frozen_inventory add column local_tog_tpy double default 0;
alter table frozen_inventory add column rules_rog_tpy double default 0;
alter table frozen_inventory add column subtracted_rog_tpy double;
alter table frozen_inventory add column local_rog_tpy double default 0;
update frozen_inventory set subtracted_rog_tpy = gross_rog_tpy - area_rog_tpy;

-- The ROG that a record reported, or that its usage gives. It is null where only TOG is known.
alter table loaded_permits add column rog_tpy double;
alter table frozen_points add column point_rog_tpy double;
