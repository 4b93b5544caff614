-- The temporal profiles and the surrogate that each category takes in each region: the most
-- specific loaded assignment of each, else the method's own.
-- Grain: method, category, onshore region.
-- Interface: public
with loaded as (
    select
        matched_method as method,
        matched_category as category,
        gai,
        arg_max(profile, specificity) filter (where step = 'monthly') as monthly_profile,
        arg_max(profile, specificity) filter (where step = 'weekly') as weekly_profile,
        arg_max(profile, specificity) filter (where step = 'hourly') as hourly_profile,
        arg_max(profile, specificity) filter (where step = 'surrogate') as surrogate
    from match_assignments('current_profile_assignments')
    group by matched_method, matched_category, gai
)

select
    method,
    category,
    categories.eic,
    gai,
    regions.county_fips,
    regions.dis,
    coalesce(loaded.monthly_profile, defaults.monthly_profile) as monthly_profile,
    coalesce(loaded.weekly_profile, defaults.weekly_profile) as weekly_profile,
    coalesce(loaded.hourly_profile, defaults.hourly_profile) as hourly_profile,
    coalesce(loaded.surrogate, defaults.surrogate) as surrogate
from allocation_categories as categories
inner join seed_profile_assignments as defaults using (method)
cross join regions
left join loaded using (method, category, gai)
where not regions.is_offshore
