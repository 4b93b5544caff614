-- The rows of ozone_regions, whose header describes them.
-- Grain: year, county.
-- Interface: internal
-- Materialised: so that the views above it are quick to plan.
with candidates as (
    select
        year as set_year,
        county_fips,
        ozone_region,
        null::integer as load_id
    from seed_ozone_regions
    union all
    select
        year as set_year,
        county_fips,
        ozone_region,
        load_id
    from current_ozone_regions
),

in_force as (
    select
        inventory_years.year,
        candidates.county_fips,
        year_in_force(candidates.set_year, inventory_years.year) as set_year
    from inventory_years
    cross join candidates
    group by inventory_years.year, candidates.county_fips
)

select
    in_force.year,
    in_force.county_fips,
    candidates.ozone_region,
    in_force.set_year,
    candidates.load_id
from in_force
inner join candidates using (county_fips, set_year)
qualify
    candidates.load_id is not distinct from
    max(candidates.load_id) over (partition by in_force.year, in_force.county_fips)
