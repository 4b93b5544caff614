-- Each method input read at every year. value is the one in force; interpolated_value is for
-- indexes. recency ranks two ways of giving one quantity: by year, then by load.
-- Grain: year, input, item, process, county.
-- Interface: internal
-- Materialised: a dozen steps read it, and each would plan and run it again.
with years as (
    select unnest(range(1900, 2201))::integer as year
),

in_force as (
    select
        years.year,
        inputs.input,
        inputs.item,
        inputs.process,
        inputs.county_fips,
        year_in_force(inputs.year, years.year) as set_year,
        interpolated(inputs.year, inputs.value, years.year) as interpolated_value,
        min(inputs.year) as first_year,
        max(inputs.year) as last_year
    from method_inputs as inputs
    cross join years
    group by years.year, inputs.input, inputs.item, inputs.process, inputs.county_fips
)

select
    in_force.*,
    inputs.value,
    case
        when inputs.year > in_force.year then 0
        else inputs.year * 1e6 + coalesce(inputs.load_id, 0)
    end as recency
from in_force
inner join method_inputs as inputs
    on
        in_force.input = inputs.input
        and in_force.set_year = inputs.year
        and in_force.item is not distinct from inputs.item
        and in_force.process is not distinct from inputs.process
        and in_force.county_fips is not distinct from inputs.county_fips
