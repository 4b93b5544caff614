-- Tons a year by air district.
-- Years: inventory

-- {% set keys = 'district, dis' %}
-- {% include 'reports/parts/totals.sql' %}
