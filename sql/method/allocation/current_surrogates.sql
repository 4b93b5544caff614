-- Loaded surrogate rows that still count: a later load supersedes the grid, surrogate and county.
-- Grain: grid, surrogate, county or region, cell.
-- Interface: internal
with latest as (
    select
        grid,
        surrogate,
        county_fips,
        max(load_id) as load_id
    from loaded_surrogates
    inner join active_loads using (load_id)
    group by grid, surrogate, county_fips
)

select loaded_surrogates.*
from loaded_surrogates
inner join latest using (grid, surrogate, county_fips, load_id)
