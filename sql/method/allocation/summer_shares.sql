-- The share of its year on an average day from May to October, weekends included.
-- Grain: year, schedule.
-- Interface: internal
create or replace macro summer_shares(year_table) as table
    select
        year,
        monthly_profile,
        weekly_profile,
        hourly_profile,
        exact_sum(share) / 184 as share  -- the days of those six months
    from month_shares(year_table)
    where month between 5 and 10
    group by year, monthly_profile, weekly_profile, hourly_profile
