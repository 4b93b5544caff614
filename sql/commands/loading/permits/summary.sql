-- Where the load's tons went, and what may have sent them the wrong way.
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
    'info' as severity,
    printf(
        '%.0f%% of the subtracted tons name neither equipment nor solvent, and came off all pairs.',
        100 * sum(subtracted_tog_tpy) filter (route = 'unspecified') / sum(subtracted_tog_tpy)
    ) as message
from reconciled
having sum(subtracted_tog_tpy) filter (route = 'unspecified') > 0;

insert into findings by name
select
    'warning' as severity,
    'no employment' as topic,
    concat(
        'There is no ', year, ' employment for ', count(distinct county), ' of the counties, so ',
        'their permits are excess until it is loaded, or estimated with `solvent carry --year ',
        year, '`'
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
