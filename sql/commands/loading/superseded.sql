-- What a load took the place of, and what went with nothing in its place. held_before and
-- held_after are the kind's superseding/<kind>.sql, run before and after.
with gone as materialized (
    select
        load_id,
        row_key,
        min(subject) as subject,
        min(concat_ws(', ', subject, nullif(item, ''), detail)) as described,
        min(slot) as slot,
        min(measure) as measure,
        count(*) as records,
        sum(tons) as tons
    from held_before
    anti join held_after using (load_id, row_key)
    group by load_id, row_key
),

successors as (
    select
        row_key,
        count(*) as records
    from held_after
    where load_id = $load_id
    group by row_key
),

slots as (
    select
        slot,
        count(*) as records
    from held_after
    where load_id = $load_id and slot is not null
    group by slot
),

lost as (
    select
        gone.*,
        successors.records as records_left
    from gone
    left join successors using (row_key)
    left join slots using (slot)
    where gone.records > coalesce(successors.records, 0)
    qualify coalesce(slots.records, 0) < sum(gone.records) over (partition by gone.slot)
),

measures as (
    select
        load_id,
        measure,
        sum(tons) as tons
    from gone
    where tons is not null
    group by load_id, measure
),

superseded_tons as (
    select
        load_id,
        string_agg(printf('%,.2f tons of %s', tons, measure), ' and ' order by measure) as tons
    from measures
    group by load_id
),

subjects as (
    select
        load_id,
        subject,
        coalesce(sum(tons), 0) as tons
    from gone
    group by load_id, subject
),

superseded as (
    select
        load_id,
        concat(
            array_to_string(arg_min(subject, (-tons, subject), $most), '; '),
            printf(' and %,d more', nullif(greatest(count(*) - $most, 0), 0))
        ) as subjects
    from subjects
    group by load_id
),

unreplaced as (
    select
        load_id,
        concat(
            array_to_string(
                arg_min(
                    concat(
                        described, printf(' (%,.2f tons of %s)', tons, measure),
                        printf(', which had %d records and now has %d', records, records_left)
                    ),
                    (-coalesce(tons, 0), described), $most
                ),
                '; '
            ),
            printf(' and %,d more', nullif(greatest(count(*) - $most, 0), 0)),
            case when count(*) > $most then printf(', %,.2f tons in all', sum(tons)) end
        ) as items
    from lost
    group by load_id
),

earlier as (
    select
        load_id,
        printf('load %d (%s)', load_id, load_log.file_name) as name,
        counts_before.rows_current - load_log.rows_current as rows_gone
    from counts_before
    inner join load_log using (load_id)
    where rows_gone > 0
)

select
    concat(
        'Superseded ',
        coalesce(printf('%,d of the rows of %s', rows_gone, name), 'built-in figures'),
        ', with ' || superseded_tons.tons, ': ' || superseded.subjects, '.'
    ) as summary,
    earlier.name,
    unreplaced.items
from earlier
full join superseded using (load_id)
left join superseded_tons using (load_id)
left join unreplaced using (load_id)
order by load_id
