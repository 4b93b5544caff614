-- Employees by county and industry group.
-- Grain: year, county, industry group.
-- Interface: public
with candidates as (
    select
        *,
        0 as filled_employees,
        'reconstructed' as basis
    from seed_employment_1993
    union all by name
    select
        *,
        case when filled_employees > 0 then 'filled' else 'reported' end as basis
    from seed_employment_census
    union all by name
    select
        *,
        0 as filled_employees,
        'reported' as basis,
        source_file as source
    from current_employment
)

select
    candidates.year,
    candidates.county_fips,
    seed_counties.county,
    candidates.industry_group,
    candidates.employees,
    candidates.filled_employees,
    candidates.basis,
    candidates.load_id,
    candidates.source
from candidates
inner join seed_counties using (county_fips)
qualify
    candidates.load_id is not distinct from
    max(candidates.load_id) over (partition by candidates.year, candidates.county_fips)
