-- Frozen inventories. The two tables that analysts query, and that can be large, have columns of
-- their own. All else is kept as JSON, so that freezing more needs no migration.

create table frozen_log (
    frozen_name varchar primary key,
    year integer not null,
    scenario varchar,
    base_year integer,
    frozen_at timestamp not null,
    toolkit_version varchar not null,
    memo varchar,
    checksum varchar not null
);
comment on table frozen_log is
'One row per frozen inventory, with the checksum of all that it holds. Times are UTC.';

create table frozen_inventory (
    frozen_name varchar not null,
    year integer not null,
    gai integer not null,
    county_fips varchar,
    county varchar,
    air_basin varchar,
    district varchar,
    co integer,
    ab varchar,
    dis varchar,
    eic varchar,
    equipment varchar,
    solvent_group varchar,
    gross_tog_tpy double,
    subtracted_tog_tpy double,
    area_tog_tpy double,
    gross_rog_tpy double,
    area_rog_tpy double,
    factor_year integer,
    employment_basis varchar
);
comment on table frozen_inventory is
'The inventory view as it stood when frozen: one row per frozen name, region and EIC.';

create table frozen_points (
    frozen_name varchar not null,
    year integer not null,
    gai integer not null,
    county_fips varchar,
    county varchar,
    air_basin varchar,
    district varchar,
    dis varchar,
    facility_id varchar,
    facility_name varchar,
    device_id varchar,
    stack_id varchar,
    process_id varchar,
    sic varchar,
    naics varchar,
    industry_group varchar,
    eic varchar,
    scc varchar,
    equipment varchar,
    solvent_group varchar,
    point_tog_tpy double,
    subtracted_tog_tpy double,
    excess_tog_tpy double,
    outside_tog_tpy double,
    reason varchar,
    route varchar,
    target varchar,
    derivation varchar,
    load_id integer,
    source_file varchar,
    source_row bigint
);
comment on table frozen_points is
'The point_reconciliation view as it stood when frozen: one row per frozen name and permit record.';

create table frozen_records (
    frozen_name varchar not null,
    part varchar not null,
    record varchar not null
);
comment on table frozen_records is
'The rest of each frozen inventory, a JSON object to a row: loads, checksums, audits and workings.';
