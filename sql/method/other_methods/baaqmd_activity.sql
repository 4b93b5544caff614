-- Growth x control, which carries a category beyond its base years. Only its ratios have meaning.
-- Grain: category, year.
-- Source: BAAQMD sections 6.19.2 and 6.19.5.
-- Interface: internal
select
    categories.category,
    trends.year,
    coalesce(input_named('growth_index', input, interpolated_value), max(trends.default_index))
    * (1 - input_named('control_efficiency', input, value)) as activity
from baaqmd_job_trends as trends
cross join baaqmd_categories as categories
inner join inputs_by_year as inputs
    on trends.year = inputs.year and categories.category = inputs.item
group by categories.category, trends.year
