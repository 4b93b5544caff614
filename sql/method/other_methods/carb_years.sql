-- The years that each of CARB's categories is estimated for: those that its base and growth inputs
-- span, and every year with an inventory or with permits.
-- Grain: category, year.
-- Interface: internal
with input_years as (
    select
        category,
        year
    from state_base_years
    union all
    select
        item as category,
        year
    from method_inputs
    where input in ('county_tog_tpy', 'growth_index')
),

other_years as (
    select year from gross_by_pair
    union
    select year from point_totals
),

all_years as (
    select
        category,
        unnest(range(min(year), max(year) + 1))::integer as year
    from input_years
    group by category
    union
    select
        categories.category,
        other_years.year
    from seed_method_categories as categories
    cross join other_years
)

select
    categories.method,
    category,
    all_years.year
from all_years
inner join seed_method_categories as categories using (category)
where categories.method in ('carb_degreasing', 'carb_thinning')
