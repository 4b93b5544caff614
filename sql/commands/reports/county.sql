-- Tons a year by county.
-- Years: inventory

-- {% set keys = 'county, county_fips' %}
-- {% include 'reports/parts/totals.sql' %}
