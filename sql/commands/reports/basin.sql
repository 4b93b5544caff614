-- Tons a year by air basin.
-- Years: inventory

-- {% set keys = 'air_basin, ab' %}
-- {% include 'reports/parts/totals.sql' %}
