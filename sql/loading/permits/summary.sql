insert into findings by name
select
    'set_aside' as severity,
    sum(records) as row_count,
    printf(
        'not degreasing, %,.1f tons of TOG; `solvent report set_aside` lists them',
        sum(point_tog_tpy)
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
        '%d degreasing: %,d %s, %,.1f tons = %,.1f subtracted + %,.1f excess + %,.1f outside '
        || '(%,.1f offshore).',
        year, sum(records)::bigint, if(sum(records) = 1, 'record', 'records'),
        sum(point_tog_tpy), sum(subtracted_tog_tpy),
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

insert into findings by name
with outside as (
    select
        sic,
        naics,
        count(*) as records,
        sum(tog_tpy) as tog_tpy,
        arg_min(source_file, source_row) as source_file,
        min(source_row) as source_row,
        eic,
        scc,
        equipment,
        solvent_group
    from loaded_permits
    anti join sic_groups using (sic)
    where load_id = $load_id and sic is not null
    group by all
)

-- 0762 is farm management, but 762 is as likely to be repair shops.
select
    'warning' as severity,
    'industry in doubt' as topic,
    source_file,
    min(source_row) as source_row,
    printf(
        'SIC %s puts %,d of the records, with %,.1f tons, outside the surveyed industries, so they '
        || 'were not subtracted. %s. Correct the SIC code if it is wrong, or clear it',
        string_agg(distinct sic, ', ' order by sic), sum(records)::bigint, sum(tog_tpy),
        if(
            bool_or(naics_groups.industry_group is not null),
            'Their NAICS code is inside them', 'Repair shops are 7620 to 7629'
        )
    ) as message
from classify_permits('outside')
left join naics_groups using (naics)
where is_degreasing and (naics_groups.industry_group is not null or sic = '0762')
group by source_file;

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
