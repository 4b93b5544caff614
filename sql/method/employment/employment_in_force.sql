-- The rows of employment, whose header describes them.
-- Grain: year, county, industry group.
-- Interface: internal
-- Materialised: so that the views above it are quick to plan.
with candidates as (
    select
        *,
        0 as filled_employees,
        true as is_reconstructed
    from seed_employment_1993
    union all by name
    select * from seed_employment_census
    union all by name
    select * from employment_by_load
    union all by name
    select
        *,
        true as is_carried
    from loaded_carried_employment
    where load_id in (select active_loads.load_id from active_loads)
)

select
    candidates.year,
    candidates.county_fips,
    seed_counties.county,
    candidates.industry_group,
    candidates.employees,
    candidates.filled_employees,
    case
        when candidates.is_reconstructed then 'reconstructed'
        when candidates.is_carried then 'carried'
        when candidates.filled_employees > 0 then 'filled'
        else 'reported'
    end as basis,
    candidates.load_id,
    candidates.source
from candidates
inner join seed_counties using (county_fips)
qualify rank() over (
    partition by candidates.year, candidates.county_fips
    order by candidates.is_carried asc nulls first, candidates.load_id desc nulls last
) = 1
