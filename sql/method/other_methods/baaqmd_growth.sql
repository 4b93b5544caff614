-- Each category's growth profile: its loaded index, or else the district's manufacturing jobs.
-- Only its ratios have meaning.
-- Grain: category, year.
-- Source: BAAQMD section 6.19.5.
-- Interface: internal
select
    categories.category,
    trends.year,
    coalesce(inputs.interpolated_value, trends.default_index) as growth_index,
    inputs.input is not null as is_loaded
from baaqmd_job_trends as trends
cross join baaqmd_categories as categories
left join inputs_by_year as inputs
    on
        trends.year = inputs.year and categories.category = inputs.item
        and inputs.input = 'growth_index'
