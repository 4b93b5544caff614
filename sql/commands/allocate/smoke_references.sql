-- The profiles of each code and region, with the codes that the FF10 exports write.
create temp table smoke_assignments as
with coded as (
    select
        case
            when $has_carb_codes then replace(categories.eic, '-', '')
            else categories.scc
        end as code,
        case when $has_carb_codes then format('06{:03}', gai) else county_fips end as region,
        unnest(['monthly', 'weekly', 'hourly']) as period,
        unnest([monthly_profile, weekly_profile, hourly_profile]) as profile
    from assigned_profiles
    inner join schedules using (monthly_profile, weekly_profile, hourly_profile)
    inner join allocation_categories as categories using (method, category)
    where method = $method and is_chosen(0, dis, county_fips, null, $districts, $counties)
)

select distinct * from coded;

-- One statewide row stands for the regions where they are all alike.
with by_region as (
    select
        code,
        region,
        period,
        list(profile order by profile) as profiles
    from smoke_assignments
    group by code, region, period
)

select distinct
    code,
    case
        when
            coalesce($districts::varchar[], $counties::varchar[]) is null
            and count(distinct profiles) over (partition by code, period) = 1
            then '06000'
        else region
    end as region,
    period,
    profiles
from by_region
order by all;
