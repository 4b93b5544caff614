-- Survey rows that still count: a later load supersedes the year.
-- Grain: row of the file.
-- Interface: internal
select
    load_id,
    source_file,
    source_row,
    year,
    facility_id,
    industry_group,
    ozone_region,
    employees,
    usage,
    solvent_code,
    equipment_code,
    used_gal,
    disposed_gal,
    control,
    density_lb_per_gal,
    tog_fraction,
    is_synthetic
from loaded_survey
where load_id in (select active_loads.load_id from active_loads)
qualify load_id = max(load_id) over (partition by year)
