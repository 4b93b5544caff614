-- What each of the other methods estimates, and how a split county's residents divide.

-- alternative_to is main or another method, and null where the role is additional.
alter table seed_methods add column alternative_to varchar;
alter table seed_methods add column pollutant varchar;

create table loaded_population_shares (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    year integer not null,
    gai integer not null,
    share double not null check (share between 0 and 1)
);
