-- The ozone region of each county in each inventory year. It selects the county's factors.
-- Grain: year, county.
-- Source: loaded sets; else assumed, since Pechan 1996 does not list the counties.
-- Interface: public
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
