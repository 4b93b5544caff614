-- Each hour's share of its year, in local standard time: every day has 24 hours.
-- Grain: year, schedule, date, hour.
-- Interface: internal
create or replace macro hour_shares(year_table) as table
    select
        days.* exclude (share),
        profiles.slot as hour,
        days.share * profiles.share as share
    from day_shares(year_table) as days
    inner join temporal_profiles as profiles
        on profiles.period = 'hourly' and days.hourly_profile = profiles.profile
