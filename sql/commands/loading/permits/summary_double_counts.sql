-- A facility loaded again with its basin or district put right does not supersede itself.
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
    where (select count_if(kind = 'permits') > 1 from active_loads)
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

-- A chain has many sites of one name, so only the likely double counts get a warning each.
create temp table namesakes as
select * from shared_names
where list_contains(load_ids, $load_id);

insert into findings by name
select
    'warning' as severity,
    'two ids' as topic,
    concat(
        facility_name, ' in ', county, ' is in ', year, ' as facility ',
        array_to_string(facilities, ' and '), '. If these are one site, it is counted twice'
    ) as message
from namesakes
where is_likely and not starts_with(facility_name, 'facility ')
union all
select
    'warning' as severity,
    'two ids, less likely' as topic,
    concat(
        'Names under more than one id in a county, as a chain''s are: ', count(*), ', such as ',
        min(facility_name), '. If any is one site, it is counted twice. ',
        '`solvent report shared_names` lists them'
    ) as message
from namesakes
where not is_likely
having count(*) > 0;

-- A process against its last value, in this year or the latest year before.
insert into findings by name
with comparable as (
    select
        load_id,
        year
    from loaded_permits
    semi join active_loads using (load_id)
    group by load_id, year
    qualify count(*) over () > 1
),

processes as (
    select
        load_id,
        year,
        gai,
        id_key(facility_id) as facility_key,
        concat_ws(
            '|', id_key(device_id), id_key(stack_id), id_key(process_id),
            if(process_id is null, concat_ws('|', eic, scc, equipment, solvent_group), '')
        ) as process_key,
        min(source_file) as source_file,
        min(source_row) as source_row,
        sum(tog_tpy) as tog_tpy
    from loaded_permits
    semi join comparable using (load_id, year)
    group by all
),

compared as (
    select
        *,
        lag(tog_tpy) over history as last_tpy,
        lag(year) over history as last_year
    from processes
    window history as (partition by gai, facility_key, process_key order by year, load_id)
)

select
    'warning' as severity,
    'jump' as topic,
    source_file,
    source_row,
    printf(
        '%.4g tons is %,.0f times %s than this process''s last value, %.4g in %d. Check the unit',
        tog_tpy, greatest(tog_tpy / last_tpy, last_tpy / tog_tpy),
        if(tog_tpy > last_tpy, 'more', 'less'), last_tpy, last_year
    ) as message
from compared
where
    load_id = $load_id
    and tog_tpy > 0
    and last_tpy > 0
    and greatest(tog_tpy / last_tpy, last_tpy / tog_tpy) >= 99.999;
