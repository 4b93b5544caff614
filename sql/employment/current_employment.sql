-- Loaded employment that still counts: a later load supersedes the year and county.
-- Grain: year, county, industry group.
-- Interface: internal
select
    load_id,
    source_file,
    year,
    county_fips,
    industry_group,
    employees
from loaded_employment
where load_id in (select active_loads.load_id from active_loads)
qualify load_id = max(load_id) over (partition by year, county_fips)
