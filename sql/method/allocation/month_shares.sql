-- Each month's share of its year, for the years of the table named.
-- Grain: year, schedule, month.
-- Interface: internal
create or replace macro month_shares(year_table) as table
    with share_years as (
        select distinct year from query_table(year_table)
    ),

    month_weights as (
        select
            share_years.year,
            schedules.*,
            profiles.slot as month,
            profiles.share * case
                when profiles.basis = 'month' then 1
                else day(last_day(make_date(share_years.year, profiles.slot, 1)))
            end as weight
        from share_years
        cross join schedules
        inner join temporal_profiles as profiles
            on profiles.period = 'monthly' and schedules.monthly_profile = profiles.profile
    )

    select
        * exclude (weight),
        weight / sum(exact(weight)) over (
            partition by year, monthly_profile, weekly_profile, hourly_profile
        )::double as share
    from month_weights
