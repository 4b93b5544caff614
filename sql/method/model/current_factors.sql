-- Loaded factors that still count: a later load supersedes the year.
-- Grain: factor.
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
    n,
    af,
    af_statistic,
    af_sd,
    ef,
    ef_sd,
    uf,
    source,
    af_sample_size,
    uf_sample_size
from loaded_factors
where load_id in (select active_loads.load_id from active_loads)
qualify load_id = max(load_id) over (partition by year)
