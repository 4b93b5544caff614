-- Fills a snapshot with the names, versions and inputs behind the inventory of $year.
insert into snapshot_regions by name
select * from regions;

insert into snapshot_pairs by name
select
    pairs.eic,
    pairs.equipment,
    pairs.solvent_group,
    seed_equipment.description as equipment_name,
    known_solvent_groups.description as solvent_name,
    pairs.rog_fraction,
    pairs.source
from pairs
left join seed_equipment using (equipment)
left join known_solvent_groups using (solvent_group);

insert into snapshot_versions by name
with recursive beneath (name) as (
    select unnest(['inventory', 'point_reconciliation'])
    union
    select unnest(view_versions.depends_on)
    from beneath
    inner join view_versions using (name)
),

installed as (
    select
        name,
        object_type,
        path,
        checksum
    from view_versions
    union all by name
    select
        *,
        'seed' as object_type
    from seed_versions
)

select
    *,
    name in (select beneath.name from beneath) as feeds_inventory
from installed;

insert into snapshot_employment by name
with share_sources as (
    select
        shares.year as set_year,
        seed_regions.county_fips,
        string_agg(distinct shares.source, '; ' order by shares.source) as source
    from seed_region_shares as shares
    inner join seed_regions using (gai)
    group by shares.year, seed_regions.county_fips
)

select
    shares.gai,
    employment.county_fips,
    employment.industry_group,
    employment.employees as county_employees,
    employment.filled_employees,
    employment.basis,
    employment.load_id,
    employment.source,
    shares.share as region_share,
    shares.load_id as share_load_id,
    coalesce(share_loads.file_name, share_sources.source) as share_source,
    ozone.ozone_region,
    ozone.load_id as ozone_load_id,
    coalesce(ozone_loads.file_name, ozone_seeds.source) as ozone_source
from employment
inner join region_shares as shares using (year, county_fips, industry_group)
inner join ozone_regions as ozone using (year, county_fips)
left join share_sources
    on shares.set_year = share_sources.set_year and shares.county_fips = share_sources.county_fips
left join seed_ozone_regions as ozone_seeds
    on ozone.set_year = ozone_seeds.year and ozone.county_fips = ozone_seeds.county_fips
left join load_log as share_loads on shares.load_id = share_loads.load_id
left join load_log as ozone_loads on ozone.load_id = ozone_loads.load_id
where employment.year = $year;

insert into snapshot_factors by name
select
    industry_group,
    ozone_region,
    usage,
    eic,
    af,
    ef,
    uf,
    tog_lb_per_employee,
    factor_id,
    factor_year,
    load_id,
    source
from factors
where year = $year;

insert into snapshot_gross by name
select
    gai,
    industry_group,
    usage,
    eic,
    employees,
    gross_tog_tpy
from gross_emissions
where year = $year;

insert into snapshot_demand by name
select
    gai,
    target,
    point_tog_tpy
from point_demand
where year = $year;

insert into snapshot_passes by name
select
    gai,
    eic,
    gross_tog_tpy,
    after_pair_tpy,
    after_solvent_tpy,
    after_equipment_tpy,
    area_tog_tpy,
    ruled_tog_tpy
from subtraction_passes
where year = $year;

insert into snapshot_rules by name
select * exclude (rule_effectiveness_low, rule_effectiveness_high, usd_per_ton)
from rule_book
where scenario is null;

insert into snapshot_removals by name
select
    * exclude (year, gross_tog_tpy, removed_share),
    gross_tog_tpy * removed_share as rules_tog_tpy
from rule_removals
where year = $year;

insert into snapshot_local by name
select * exclude (year)
from local_cells
where year = $year;

insert into snapshot_notes by name
select
    'inventory' as topic,
    note,
    dis
from district_notes
where year = $year;
