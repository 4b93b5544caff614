-- Employment by county and industry.

create table seed_employment_1993 (
    year integer not null,
    county_fips varchar not null,
    industry_group varchar not null,
    employees double not null check (employees >= 0),
    source varchar not null,
    primary key (year, county_fips, industry_group)
);

create table seed_employment_census (
    year integer not null,
    county_fips varchar not null,
    industry_group varchar not null,
    employees double not null check (employees >= 0),
    filled_employees double not null check (filled_employees >= 0),
    source varchar not null,
    primary key (year, county_fips, industry_group)
);

create table seed_industry_codes (
    classification varchar not null,
    code varchar not null,
    sector varchar not null,
    typical_employees integer not null check (typical_employees >= 0),
    source varchar not null
);

create table seed_naics_weights (
    classification varchar not null,
    naics varchar not null,
    industry_group varchar not null,
    weight double not null check (weight > 0 and weight <= 1),
    source varchar not null
);

create table seed_naics_overrides (
    classification varchar not null,
    naics varchar not null,
    successors varchar,
    reason varchar not null,
    source varchar not null,
    primary key (classification, naics)
);

create table seed_size_flags (
    size_flag varchar primary key,
    least_employees integer not null,
    most_employees integer check (most_employees > least_employees),
    source varchar not null
);

-- One row per published cell. area_fips is a county, 06000 for the state, or 06995 to 06999 for
-- workers in no one county. employees is null where the publisher withheld it.
create table loaded_employment (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    program varchar not null check (program in ('plain', 'cbp', 'qcew')),
    year integer not null,
    area_fips varchar not null,
    classification varchar not null,
    code varchar not null,
    employees double check (employees >= 0),
    size_flag varchar,
    establishments double check (establishments >= 0)
);
