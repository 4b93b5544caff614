-- Others' figures, to set beside ours. A row with no place is the state's.

-- A summer figure is tons a day, and has no annual equivalent.
create table loaded_references (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    name varchar not null,
    year integer not null,
    gai integer,
    county_fips varchar,
    ab varchar,
    dis varchar,
    category varchar not null check (category in ('degreasing', 'consumer_products')),
    pollutant varchar not null check (pollutant in ('TOG', 'ROG', 'VOC')),
    scope varchar not null check (scope in ('area', 'total')),
    season varchar not null check (season in ('annual', 'summer')),
    tons_tpy double check (tons_tpy >= 0),
    tons_tpd double not null check (tons_tpd >= 0),
    source varchar,
    check ((tons_tpy is null) = (season = 'summer'))
);
