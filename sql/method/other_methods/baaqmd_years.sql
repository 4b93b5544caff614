-- The years that the Bay Area method is estimated for: the district's own 1990 to 2040, widened to
-- take in its inputs and permits.
-- Grain: year.
-- Interface: internal
with given as (
    select unnest([1990, 2040]) as year
    union all
    select year from gross_by_pair
    union all
    select year from point_totals
    union all
    select inputs.year
    from method_inputs as inputs
    left join baaqmd_categories as categories on inputs.item = categories.category
    where
        categories.category is not null
        or inputs.input in ('businesses', 'state_handwiping_tpy', 'other_handwiping_tpy')
)

select unnest(range(min(year), max(year) + 1))::integer as year
from given
