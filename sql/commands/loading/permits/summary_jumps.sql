-- A process against its last value, in this year or the latest year before.
-- When: (select min(load_id) < max(load_id) or min(year) < max(year) from loaded_permits)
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
