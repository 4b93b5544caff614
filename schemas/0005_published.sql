-- The 1993 results that the 1996 report prints. A part is a column of its Table ES-1.

create table seed_published_totals (
    part varchar primary key,
    description varchar not null,
    tog_tpy double not null check (tog_tpy >= 0),
    source varchar not null
);

create table seed_published_regions (
    gai integer primary key,
    manufacturing_tog_tpy double not null check (manufacturing_tog_tpy >= 0),
    maintenance_tog_tpy double not null check (maintenance_tog_tpy >= 0),
    group_8_tog_tpy double not null check (group_8_tog_tpy >= 0),
    group_9_tog_tpy double not null check (group_9_tog_tpy >= 0),
    source varchar not null
);

create table seed_published_pairs (
    part varchar not null,
    equipment varchar not null,
    solvent_group varchar not null,
    tog_tpy double not null check (tog_tpy >= 0),
    source varchar not null,
    primary key (part, equipment, solvent_group)
);

-- Petroleum distillates only. Cold cleaning includes agriculture and oil and gas.
create table seed_published_group_8 (
    gai integer primary key,
    cold_cleaning_tog_tpy double not null check (cold_cleaning_tog_tpy >= 0),
    handwiping_tog_tpy double not null check (handwiping_tog_tpy >= 0),
    source varchar not null
);
