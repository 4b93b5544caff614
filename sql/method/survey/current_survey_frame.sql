-- Loaded frames that still count: a later load supersedes the year.
-- Grain: year, industry group, ozone region, size class.
-- Interface: internal
select
    load_id,
    source_file,
    source_row,
    year,
    industry_group,
    ozone_region,
    size_class,
    facilities
from loaded_survey_frame
where load_id in (select active_loads.load_id from active_loads)
qualify load_id = max(load_id) over (partition by year)
