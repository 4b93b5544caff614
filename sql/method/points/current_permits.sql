-- Loaded permit records that still count. A later load supersedes the year, region and facility;
-- one made with --replace supersedes the year and district.
-- Grain: permit record, degreasing or not.
-- Interface: internal
with later_facilities as (
    select
        year,
        gai,
        id_key(facility_id) as facility_key,
        max(load_id) as load_id
    from loaded_permits
    where
        load_id in (
            select active_loads.load_id
            from active_loads
            where active_loads.kind = 'permits'
            -- The earliest load supersedes nothing.
            qualify active_loads.load_id > min(active_loads.load_id) over ()
        )
    group by all
),

replaced_regions as (
    select
        permits.year,
        same_district.gai,
        max(permits.load_id) as load_id
    from (
        select distinct
            loaded_permits.load_id,
            loaded_permits.year,
            loaded_permits.gai
        from loaded_permits
        inner join active_loads using (load_id)
        where active_loads.replaces
    ) as permits
    inner join seed_regions on permits.gai = seed_regions.gai
    inner join seed_regions as same_district on seed_regions.dis = same_district.dis
    group by all
)

select permits.*
from loaded_permits as permits
inner join active_loads on permits.load_id = active_loads.load_id
left join later_facilities
    on
        permits.year = later_facilities.year
        and permits.gai = later_facilities.gai
        and id_key(permits.facility_id) = later_facilities.facility_key
left join replaced_regions
    on permits.year = replaced_regions.year and permits.gai = replaced_regions.gai
where permits.load_id >= greatest(later_facilities.load_id, replaced_regions.load_id, 0)
