create temp table given_profiles as
with written_across as (
    select
        source_file,
        source_row,
        profile,
        description,
        'monthly' as period,
        basis,
        list_value(*columns('^weight_')) as weights
    from input_monthly
    union all
    select
        source_file,
        source_row,
        profile,
        description,
        'weekly' as period,
        null as basis,
        list_value(*columns('^weight_')) as weights
    from input_weekly
    union all
    select
        source_file,
        source_row,
        profile,
        description,
        'hourly' as period,
        null as basis,
        list_value(*columns('^weight_')) as weights
    from input_hourly
),

written_down as (
    select
        source_file,
        min(source_row) as source_row,
        profile,
        min(description) as description,
        case
            when month is not null then 'monthly'
            when weekday is not null then 'weekly'
            when hour is not null then 'hourly'
        end as period,
        case when period = 'monthly' then coalesce(min(basis), 'month') end as basis,
        list(weight order by month, weekday, hour) as weights
    from input_plain
    group by source_file, profile, period
)

select * from written_across
union all by name
select * from written_down
where period is not null;

-- SMOKE's files are libraries for every kind of source, so one that is merely repeated, or is all
-- zeros, does not stop the rest. Zeros under a name in use do, or its old weights would stay.
create temp table staged as
with marked as (
    select
        *,
        source_file in (
            select input_headers.source_file from input_headers
            where input_headers.layout like 'smoke%'
        ) as is_smoke,
        period || profile in (select known.period || known.profile from temporal_profiles as known)
            as is_known
    from given_profiles
)

select * from marked
where not coalesce(is_smoke and list_max(weights) = 0 and not is_known, false)
qualify not is_smoke or row_number() over (
    partition by is_smoke, period, profile, weights
    order by source_file, source_row
) = 1;
