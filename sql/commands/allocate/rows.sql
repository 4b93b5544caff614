-- Every series in every period. Counting through the rows, in place of a cross join, gives them in
-- order and in constant memory.
-- {% set mass = quantities | first %}
select
    -- {% for period_column in period_columns %}
    periods.{{ period_column }},
    -- {% endfor %}
    -- {% for series_column in series_columns %}
    series.{{ series_column }},
    -- {% endfor %}
    -- {% for quantity, heading in quantities.items() %}
    -- {% set stored = mass if quantity == "mass_lb" else quantity %}
    -- {% set unit = "pounds_to_tons(1)" if quantity == "mass_lb" else "1" %}
    list_dot_product(series.{{ stored }}, periods.shares) / {{ unit }} as {{ heading }},  -- noqa
    -- {% endfor %}
from range({{ row_count }}) as counter (row_id)
inner join series on counter.row_id // {{ periods }} = series.series_id
inner join periods on counter.row_id % {{ periods }} = periods.period_id
