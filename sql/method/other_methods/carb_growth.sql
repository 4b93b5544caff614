-- The base year that each estimate of CARB's methods starts from, and its growth since. A county's
-- own index displaces the state's; with neither, growth is 1 and the index's years are null.
-- Grain: category, year, county.
-- Source: CARB sections 3.2 and 3.6.
-- Interface: internal
with bases as (
    select
        state_base_years.category,
        seed_counties.county_fips,
        state_base_years.year
    from state_base_years
    cross join seed_counties
    union all
    select
        item as category,
        county_fips,
        year
    from method_inputs
    where input = 'county_tog_tpy'
),

in_force as (
    select
        carb_years.method,
        category,
        carb_years.year,
        bases.county_fips,
        year_in_force(bases.year, carb_years.year) as base_year
    from carb_years
    inner join bases using (category)
    group by carb_years.method, category, carb_years.year, bases.county_fips
),

indexes as (
    select
        inputs.item as category,
        counties.county_fips,
        inputs.year,
        inputs.value
    from method_inputs as inputs
    inner join seed_counties as counties
        on coalesce(inputs.county_fips, counties.county_fips) = counties.county_fips
    where inputs.input = 'growth_index'
    qualify
        inputs.county_fips is not distinct from
        max(inputs.county_fips) over (partition by inputs.item, counties.county_fips)
)

select
    in_force.method,
    category,
    in_force.year,
    county_fips,
    in_force.base_year,
    coalesce(
        interpolated(indexes.year, indexes.value, in_force.year)
        / interpolated(indexes.year, indexes.value, in_force.base_year),
        1
    ) as growth,
    min(indexes.year) as first_growth_year,
    max(indexes.year) as last_growth_year
from in_force
left join indexes using (category, county_fips)
group by in_force.method, category, in_force.year, county_fips, in_force.base_year
