-- Codes, geography and factors: the seeded tables, then the sets that users load over them.

create table seed_counties (
    county_fips varchar primary key,
    co integer not null,
    county varchar not null,
    source varchar not null
);

create table seed_districts (
    dis varchar primary key,
    district varchar not null,
    source varchar not null
);

create table seed_air_basins (
    ab varchar primary key,
    air_basin varchar not null,
    source varchar not null
);

create table seed_regions (
    gai integer primary key,
    county_fips varchar not null,
    ab varchar not null,
    dis varchar not null,
    source varchar not null
);

create table seed_region_shares (
    year integer not null,
    gai integer not null,
    industry_group varchar,
    share double not null check (share between 0 and 1),
    source varchar not null
);

create table seed_ozone_regions (
    year integer not null,
    county_fips varchar not null,
    ozone_region integer not null check (ozone_region between 1 and 3),
    source varchar not null,
    primary key (year, county_fips)
);

create table seed_industry_groups (
    industry_group varchar primary key,
    description varchar not null,
    source varchar not null
);

create table seed_sic_groups (
    sic_prefix varchar primary key,
    industry_group varchar not null,
    source varchar not null
);

create table seed_equipment (
    equipment varchar primary key,
    description varchar not null,
    source varchar not null
);

create table seed_equipment_codes (
    equipment_code varchar primary key,
    equipment varchar not null,
    description varchar not null,
    source varchar not null
);

create table seed_solvent_groups (
    solvent_group varchar primary key,
    description varchar not null,
    last_production_year integer,
    source varchar not null
);

create table seed_solvents (
    solvent_code varchar primary key,
    solvent varchar not null,
    solvent_group varchar not null,
    density_lb_per_gal double check (density_lb_per_gal > 0),
    other_names varchar,
    source varchar not null
);

create table seed_pairs (
    eic varchar primary key,
    equipment varchar not null,
    solvent_group varchar not null,
    rog_fraction double not null check (rog_fraction between 0 and 1),
    tog_profile varchar not null,
    source varchar not null
);

create table seed_factors (
    factor_id integer primary key,
    year integer not null,
    usage varchar not null check (usage in ('manufacturing', 'maintenance')),
    equipment varchar not null,
    solvent_group varchar not null,
    industry_groups varchar not null,
    ozone_regions varchar not null,
    n integer,
    af double not null check (af >= 0),
    af_statistic varchar not null check (af_statistic in ('mean', 'median')),
    af_mean double,
    af_sd double,
    ef double not null check (ef >= 0),
    ef_sd double,
    uf double not null check (uf between 0 and 1),
    source varchar not null
);

create table seed_statewide_estimates (
    year integer not null,
    industry_group varchar primary key,
    equipment varchar not null,
    solvent_group varchar not null,
    tog_tpy double not null,
    ef double not null,
    employment_year integer not null,
    source varchar not null
);

create table loaded_factors (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    year integer not null,
    usage varchar not null check (usage in ('manufacturing', 'maintenance')),
    equipment varchar not null,
    solvent_group varchar not null,
    industry_groups varchar not null,
    ozone_regions varchar not null,
    n integer,
    af double not null check (af >= 0),
    af_statistic varchar not null check (af_statistic in ('mean', 'median')),
    af_sd double check (af_sd >= 0),
    ef double not null check (ef >= 0),
    ef_sd double check (ef_sd >= 0),
    uf double not null check (uf between 0 and 1),
    source varchar
);

create table loaded_region_shares (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    year integer not null,
    gai integer not null,
    industry_group varchar,
    share double not null check (share between 0 and 1)
);

create table loaded_ozone_regions (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    year integer not null,
    county_fips varchar not null,
    ozone_region integer not null check (ozone_region between 1 and 3)
);
