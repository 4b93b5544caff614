-- Tons a year by equipment-solvent pair.
-- Years: inventory

-- {% set keys = 'eic, equipment, solvent_group' %}
-- {% include 'reports/parts/totals.sql' %}
