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

create table loaded_employment (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    year integer not null,
    county_fips varchar not null,
    industry_group varchar not null,
    employees double not null check (employees >= 0)
);
