-- Tons a year in total, for each year with employment.
-- Years: inventory

-- {% set keys = 'count(distinct county_fips) as counties' %}
-- {% include 'reports/parts/totals.sql' %}
