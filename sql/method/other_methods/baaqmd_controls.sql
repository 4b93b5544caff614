-- The share of a category's uncontrolled emissions that its controls leave. Before its first
-- efficiency, a category with a published one keeps the earliest, and handwiping has no control.
-- Grain: category, year.
-- Source: BAAQMD section 6.19.2(d).
-- Interface: internal
select
    categories.category,
    years.year::integer as year,
    case
        when inputs.year < inputs.first_year and categories.equipment = 'handwiping' then 1
        else 1 - coalesce(inputs.value, 0)
    end as left_fraction
from baaqmd_categories as categories
cross join range(1900, 2201) as years (year)
left join inputs_by_year as inputs
    on
        years.year = inputs.year and categories.category = inputs.item
        and inputs.input = 'control_efficiency'
