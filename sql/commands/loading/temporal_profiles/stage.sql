create temp table staged as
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
