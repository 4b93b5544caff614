-- A facility loaded again with its basin or district put right does not supersede itself.
-- When: shares_a_year($load_id)
insert into findings by name
with split_regions as (
    select *
    from regions
    where not is_offshore
    qualify count(*) over (partition by county) > 1
),

facilities as (
    select
        permits.year,
        split_regions.county,
        min(permits.facility_id) as facility_id,
        list_sort(list(distinct permits.gai)) as regions,
        min(permits.load_id) as first_load,
        max(permits.load_id) as last_load
    from current_permits as permits
    inner join split_regions using (gai)
    group by permits.year, split_regions.county, id_key(permits.facility_id)
)

select
    'warning' as severity,
    'two regions' as topic,
    concat(
        'Facility ', facility_id, ' of ', county, ' is now in GAI ',
        array_to_string(regions, ' and '), ' for ', year, '. If it is one site, it is counted ',
        'twice: unload load ', first_load, ' and load that again without it'
    ) as message
from facilities
where len(regions) > 1 and first_load < last_load and last_load = $load_id;
