-- The surveyed industries' employees within the Bay Area district, for years with all its counties
-- and some manufacturing, by which the method grows. Carried employment is no evidence of growth.
-- state_employees is null unless the year has all 58.
-- Grain: year, region.
-- Interface: internal
-- Materialised: the method reads it four times, and would plan the region shares for each.
with by_region as (
    select
        year,
        region_shares.gai,
        county_fips,
        exact_sum(employment.employees * region_shares.share) as employees,
        exact_sum(
            employment.employees * region_shares.share
            * (industry_group not in ('8', 'agriculture', 'oil_gas'))::integer
        ) as manufacturing_employees
    from employment
    inner join region_shares using (year, county_fips, industry_group)
    where employment.basis != 'carried'
    group by year, region_shares.gai, county_fips
),

with_state as (
    select
        *,
        case
            when count(distinct county_fips) over (partition by year) = 58
                then sum(exact(employees)) over (partition by year)::double
        end as state_employees
    from by_region
)

select with_state.*
from with_state
inner join seed_regions using (gai)
where seed_regions.dis = 'BA'
qualify
    count(*) over (partition by with_state.year) = 9
    and max(with_state.manufacturing_employees) over (partition by with_state.year) > 0
