-- Solvent surveys: the report's rules and frames, then what users load.

create table seed_survey_frames (
    purpose varchar not null check (purpose in ('weighting', 'sampling')),
    year integer not null,
    industry_group varchar not null,
    ozone_region integer not null check (ozone_region between 1 and 3),
    size_class varchar not null check (size_class in ('under_50', '50_plus')),
    facilities integer not null check (facilities >= 0),
    source varchar not null
);

create table seed_survey_controls (
    control varchar primary key,
    collection_efficiency double not null check (collection_efficiency between 0 and 1),
    control_efficiency double not null check (control_efficiency between 0 and 1),
    other_names varchar not null,
    source varchar not null
);

create table seed_survey_disposal (
    usage varchar not null check (usage in ('manufacturing', 'maintenance')),
    equipment varchar not null,
    solvent_family varchar not null,
    disposed_fraction double not null check (disposed_fraction between 0 and 1),
    source varchar not null
);

create table seed_survey_solvents (
    solvent_code varchar primary key,
    solvent_family varchar not null,
    is_pure boolean not null,
    is_never_vapor boolean not null,
    source varchar not null
);

create table loaded_survey (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    year integer not null,
    facility_id varchar not null,
    industry_group varchar not null,
    ozone_region integer check (ozone_region between 1 and 3),
    employees double not null check (employees > 0),
    usage varchar check (usage in ('manufacturing', 'maintenance')),
    solvent_code varchar,
    equipment_code varchar,
    used_gal double check (used_gal >= 0),
    disposed_gal double check (disposed_gal >= 0),
    control varchar,
    density_lb_per_gal double check (density_lb_per_gal > 0),
    tog_fraction double check (tog_fraction between 0 and 1),
    is_synthetic boolean not null
);

create table loaded_survey_frame (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    year integer not null,
    industry_group varchar not null,
    ozone_region integer not null check (ozone_region between 1 and 3),
    size_class varchar not null check (size_class in ('under_50', '50_plus')),
    facilities integer not null check (facilities >= 0)
);

create table loaded_survey_groupings (
    load_id integer not null,
    source_file varchar not null,
    source_row bigint not null,
    year integer not null,
    usage varchar not null check (usage in ('manufacturing', 'maintenance')),
    equipment varchar not null,
    solvent_group varchar not null,
    industry_groups varchar not null,
    ozone_regions varchar not null,
    af_statistic varchar not null check (af_statistic in ('mean', 'median'))
);
