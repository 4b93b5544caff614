-- The shape of a snapshot, whether live, projected or frozen. Frozen copies are read into these
-- columns by name, so add columns freely, but never rename or retype one.
-- snapshot_points, which can be large, is a view with the columns of point_reconciliation.
create or replace temp table snapshot_inventory as
select * exclude (frozen_name) from frozen_inventory
where false;

create or replace temp table snapshot_regions (
    gai integer, county_fips varchar, co integer, county varchar, ab varchar, air_basin varchar,
    dis varchar, district varchar, is_offshore boolean
);

create or replace temp table snapshot_pairs (
    eic varchar, equipment varchar, solvent_group varchar, equipment_name varchar,
    solvent_name varchar, rog_fraction double, source varchar
);

-- topic is inventory, thinning or uncertainty. A note with a dis is about that district alone.
create or replace temp table snapshot_notes (
    topic varchar, position integer, note varchar, dis varchar
);

create or replace temp table snapshot_versions (
    name varchar, object_type varchar, path varchar, checksum varchar, feeds_inventory boolean
);

create or replace temp table snapshot_thinning (
    year integer, gai integer, county_fips varchar, co integer, ab varchar, dis varchar,
    eic varchar, area_tog_tpy double, area_rog_tpy double, area_gal double
);

-- A null dis, here and in the next table, means that the row bears on every district.
create or replace temp table snapshot_district_loads (
    dis varchar, gai integer, load_id integer, kind varchar, file_name varchar, checksum varchar,
    options varchar, loaded_at timestamp, used_for varchar, records bigint, tog_tpy double,
    subtracted_tog_tpy double
);

create or replace temp table snapshot_district_sources (
    dis varchar, topic varchar, source varchar, load_id integer
);

-- A null dis is the total over the chosen districts, and a null eic the total over EICs.
create or replace temp table snapshot_intervals (
    dis varchar, eic varchar, area_tog_tpy double, mean_tog_tpy double, p025_tog_tpy double,
    p975_tog_tpy double, draws integer, seed integer
);

-- The workings, for explain and diff. In a projection they are the base year's.
create or replace temp table snapshot_employment (
    gai integer, county_fips varchar, industry_group varchar, county_employees double,
    filled_employees double, basis varchar, load_id integer, source varchar, region_share double,
    share_load_id integer, share_source varchar, ozone_region integer, ozone_load_id integer,
    ozone_source varchar
);

create or replace temp table snapshot_factors (
    industry_group varchar, ozone_region integer, usage varchar, eic varchar, af double, ef double,
    uf double, tog_lb_per_employee double, factor_id varchar, factor_year integer, load_id integer,
    source varchar
);

create or replace temp table snapshot_gross (
    gai integer, industry_group varchar, usage varchar, eic varchar, employees double,
    gross_tog_tpy double
);

create or replace temp table snapshot_demand (gai integer, target varchar, point_tog_tpy double);

create or replace temp table snapshot_passes (
    gai integer, eic varchar, gross_tog_tpy double, after_pair_tpy double, after_solvent_tpy double,
    after_equipment_tpy double, area_tog_tpy double, ruled_tog_tpy double
);

create or replace temp table snapshot_rules (
    rule_id integer, rule varchar, scenario varchar, start_date date, gai integer,
    county_fips varchar, ab varchar, dis varchar, equipment varchar, solvent_group varchar,
    usage varchar, industry_group varchar, voc_limit_g_per_l double, control_efficiency double,
    rule_effectiveness double, rule_penetration double, source varchar, firmness varchar,
    load_id integer, source_file varchar, source_row bigint
);

create or replace temp table snapshot_removals (
    gai integer, industry_group varchar, usage varchar, eic varchar, rule_id integer,
    rules_tog_tpy double, voc_lb_per_gal double, left_before double, left_after double,
    year_share double, since_left double
);

create or replace temp table snapshot_local (
    gai integer, eic varchar, area_tog_tpy double, estimate_tog_tpy double, estimate_rog_tpy double,
    reason varchar, load_id integer, source_file varchar, source_row bigint
);

-- tog_tpy is a permit load's degreasing tons, what a load of rules removes, the area tons of local
-- estimates, or the gross tons computed from any other load.
create or replace temp view snapshot_loads as
select
    load_id,
    kind,
    file_name,
    checksum,
    options,
    loaded_at,
    used_for,
    sum(records)::bigint as records,
    exact_sum(tog_tpy) as tog_tpy,
    exact_sum(subtracted_tog_tpy) as subtracted_tog_tpy
from snapshot_district_loads
group by load_id, kind, file_name, checksum, options, loaded_at, used_for;

create or replace temp view snapshot_sources as
select distinct
    topic,
    source,
    load_id
from snapshot_district_sources;

create or replace temp view snapshot_uncertainty as
select * exclude (dis) from snapshot_intervals
where dis is null;
