insert into findings by name
select
    'set_aside' as severity,
    sum(records) as row_count,
    printf(
        'not degreasing, %,.1f tons; `solvent report set_aside` lists them', sum(point_tog_tpy)
    ) as message
from point_totals
where load_id = $load_id and route = 'not_degreasing'
having count(*) > 0;

create temp table reconciled as
select * from reconciliation_totals
where load_id = $load_id;

insert into findings by name
select
    'info' as severity,
    printf(
        '%d degreasing: %,d records, %,.1f tons = %,.1f subtracted + %,.1f excess + %,.1f outside '
        || '(%,.1f offshore).',
        year, sum(records)::bigint, sum(point_tog_tpy), sum(subtracted_tog_tpy),
        sum(excess_tog_tpy), sum(outside_tog_tpy), sum(if(route = 'offshore', point_tog_tpy, 0))
    ) as message
from reconciled
group by year
order by year;

insert into findings by name
select
    'warning' as severity,
    'no employment' as topic,
    concat(
        'There is no ', year, ' employment for ', count(distinct county), ' of the counties, so ',
        'their permits are excess until it is loaded'
    ) as message
from reconciled
where starts_with(reason, 'excess: no employment')
group by year;

insert into findings by name
select
    'warning' as severity,
    'no code' as topic,
    source_file,
    min(source_row) as source_row,
    concat(
        count(*), ' of the rows have no EIC, SCC, equipment or solvent, and were set aside. ',
        'If they are degreasing of no known kind, give them the EIC 220-995-3000-0000'
    ) as message
from loaded_permits
where load_id = $load_id and coalesce(eic, scc, equipment, solvent_group) is null
group by source_file;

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
where is_likely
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
