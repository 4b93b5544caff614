-- Establishments by county and industry, and what a plain employment file says of its own figures.

-- No code of a classification lies within another, so their counts can be added.
create table seed_baaqmd_business_codes (
    classification varchar not null,
    code varchar not null,
    reason varchar not null,
    source varchar not null,
    primary key (classification, code)
);

create table seed_establishments_census (
    year integer not null,
    county_fips varchar not null,
    classification varchar not null,
    code varchar not null,
    establishments double not null check (establishments >= 0),
    source varchar not null,
    primary key (year, county_fips, code)
);

-- Both are null unless a plain file gave them.
alter table loaded_employment add column filled_employees double;
alter table loaded_employment add column source varchar;
