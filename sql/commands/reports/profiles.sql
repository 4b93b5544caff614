-- The temporal profiles that can be assigned, and the methods that use each.
with uses as (
    select distinct
        method,
        unnest(['monthly', 'weekly', 'hourly']) as period,
        unnest([monthly_profile, weekly_profile, hourly_profile]) as profile
    from assigned_profiles
)

select
    period,
    profile,
    profiles.description,
    string_agg(distinct uses.method, ', ' order by uses.method) as used_by
from temporal_profiles as profiles
left join uses using (period, profile)
group by period, profile, profiles.description
order by period, try_cast(profile as integer), profile
