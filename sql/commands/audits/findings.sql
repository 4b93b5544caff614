-- Adds the rows of one audit to snapshot_audits.
insert into snapshot_audits by name
with found as (
    (
        select * exclude (audit, remedy) from snapshot_audits
        where false
    )
    union all by name
    select * from (
        {{ audit }}
    )
)

select
    * exclude (severity),
    $audit_name as audit,
    case
        when lower(coalesce(found.severity, $severity)) in ('error', 'warning')
            then lower(coalesce(found.severity, $severity))
        else error('A severity is error or warning, not ' || coalesce(found.severity, $severity))
    end as severity,
    $remedy_text as remedy
from found
where found.year = $year or found.year is null or $year::integer is null
