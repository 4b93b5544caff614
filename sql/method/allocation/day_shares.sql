-- Each day's share of its year. A month's share is divided among the days that it really has, so
-- months and years stay whole whichever weekday they start on.
-- Grain: year, schedule, date.
-- Interface: internal
create or replace macro day_shares(year_table) as table
    with month_days as (
        select
            *,
            make_date(year, month, 1)
            + unnest(range(day(last_day(make_date(year, month, 1)))))::integer as date
        from month_shares(year_table)
    )

    select
        days.year,
        days.monthly_profile,
        days.weekly_profile,
        days.hourly_profile,
        days.date,
        days.share * profiles.share / sum(exact(profiles.share)) over (
            partition by
                days.year, days.month, days.monthly_profile, days.weekly_profile,
                days.hourly_profile
        )::double as share
    from month_days as days
    inner join temporal_profiles as profiles
        on
            profiles.period = 'weekly'
            and days.weekly_profile = profiles.profile
            and isodow(days.date) = profiles.slot
