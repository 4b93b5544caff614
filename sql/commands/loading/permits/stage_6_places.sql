-- Each row's region, and the process that it belongs to.

-- A file has few distinct places, so each is resolved once.
create temp table places as
with given as (
    select distinct
        gai,
        co,
        county,
        air_basin,
        district
    from permit_rows
),

sizes as (
    select
        gai,
        arg_max(share, year) as share
    from seed_region_shares
    group by gai
)

select
    given.*,
    first(regions.gai order by sizes.share desc) as found_gai,
    count(regions.gai) as candidates
from given
left join regions
    on
        regions.gai = coalesce(given.gai, regions.gai)
        and regions.county_fips = coalesce(given.co, regions.county_fips)
        and regions.county_fips = coalesce(given.county, regions.county_fips)
        and regions.ab = coalesce(given.air_basin, regions.ab)
        and regions.dis = coalesce(given.district, regions.dis)
        and coalesce(given.gai::varchar, given.co, given.county) is not null
        and (not regions.is_offshore or given.gai is not null or given.air_basin is not null)
left join sizes on regions.gai = sizes.gai
group by all;

create temp view placed as
select
    measured.* replace (places.found_gai as gai),
    measured.gai as given_gai,
    places.candidates,
    -- Without a process id, only its codes tell one process of a device from another.
    hash(
        measured.year, places.found_gai, id_key(measured.facility_id), id_key(measured.device_id),
        id_key(measured.stack_id), id_key(measured.process_id),
        case when measured.process_id is null then hash(eic, scc, equipment, solvent_group) end,
        measured.process_part
    ) as process_key
from measured
inner join places
    on
        measured.gai is not distinct from places.gai
        and measured.co is not distinct from places.co
        and measured.county is not distinct from places.county
        and measured.air_basin is not distinct from places.air_basin
        and measured.district is not distinct from places.district;
