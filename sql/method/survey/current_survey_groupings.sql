-- Loaded groupings that still count: a later load supersedes the year.
-- Grain: grouping.
-- Interface: internal
select
    load_id,
    source_file,
    source_row,
    year,
    usage,
    equipment,
    solvent_group,
    industry_groups,
    ozone_regions,
    af_statistic
from loaded_survey_groupings
where load_id in (select active_loads.load_id from active_loads)
qualify load_id = max(load_id) over (partition by year)
