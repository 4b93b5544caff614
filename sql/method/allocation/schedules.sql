-- The combinations of temporal profiles in use.
-- Grain: monthly, weekly and hourly profile.
-- Interface: internal
with used as (
    select distinct
        monthly_profile,
        weekly_profile,
        hourly_profile
    from assigned_profiles
),

known as (
    select list(distinct period || ' ' || profile) as names from temporal_profiles
)

select
    existing_profile('monthly', used.monthly_profile, known.names) as monthly_profile,
    existing_profile('weekly', used.weekly_profile, known.names) as weekly_profile,
    existing_profile('hourly', used.hourly_profile, known.names) as hourly_profile
from used
cross join known
