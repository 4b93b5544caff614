-- The profiles of each code and region that an FF10 export can hold.
create temp table smoke_assignments as
with live as (
    select
        assigned.*,
        categories.scc
    from assigned_profiles as assigned
    inner join schedules using (monthly_profile, weekly_profile, hourly_profile)
    inner join allocation_categories as categories using (method, category)
    -- ff10-carb takes thinning beside the inventory.
    where method = $method or ($has_carb_codes and $method = 'main' and method = 'carb_thinning')
),

-- A frozen inventory keeps a pair that has since been unloaded. It takes the method's own profiles.
only_frozen as (
    select distinct eic
    from frozen_inventory
    anti join pairs using (eic)
    where $has_carb_codes and $method = 'main' and eic not like 'uncoded-%'
),

exported as (
    select * from live
    union all by name
    select
        only_frozen.eic,
        regions.gai,
        regions.county_fips,
        regions.dis,
        defaults.*
    from only_frozen
    cross join regions
    inner join seed_profile_assignments as defaults on defaults.method = 'main'
    where not regions.is_offshore
),

coded as (
    select
        case when $has_carb_codes then replace(eic, '-', '') else scc end as code,
        case when $has_carb_codes then format('06{:03}', gai) else county_fips end as region,
        unnest(['monthly', 'weekly', 'hourly']) as period,
        unnest([monthly_profile, weekly_profile, hourly_profile]) as profile
    from exported
    where is_chosen(0, dis, county_fips, null, $districts, $counties)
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
