-- The reader leaves a status only where it is not an active one.
-- Needs: status
insert into findings by name
with counted as (
    select
        staged.source_file,
        staged.source_row,
        staged.facility_id,
        staged.tog_tpy,
        given.status
    from classify_permits('staged') as staged
    inner join input_permits as given using (source_file, source_row)
    where given.status is not null and (staged.is_degreasing or is_thinning(staged.eic, staged.scc))
)

select
    'warning' as severity,
    'status' as topic,
    source_file,
    min(source_row) as source_row,
    printf(
        'the status is "%s" in %,d of the records, with %,.2f tons of TOG, and they were counted '
        || '(facility %s%s). If they did not run that year, put "%s" = "omit" under '
        || '[values.status] in a --mapping file; if they did, "%s" = "active"',
        status, count(*), coalesce(sum(tog_tpy), 0),
        array_to_string(list_sort(list(distinct facility_id))[:5], ', '),
        if(count(distinct facility_id) > 5, ' and others', ''), status, status
    ) as message
from counted
group by source_file, status;
