-- The share of a region's tons that each cell takes. A county's surrogate serves all its regions.
-- What a clipped county has left is the cell outside_grid, so each region's shares sum to 1.
-- Grain: grid, surrogate, region, cell.
-- Interface: public
with inside as (
    select
        surrogates.grid,
        surrogates.surrogate,
        regions.gai,
        regions.county_fips,
        surrogates.cell,
        surrogates.grid_column,
        surrogates.grid_row,
        surrogates.share
    from current_surrogates as surrogates
    inner join regions using (county_fips)
    where regions.gai = coalesce(surrogates.gai, regions.gai) and not regions.is_offshore
)

select * from inside
union all by name
select
    grid,
    surrogate,
    gai,
    county_fips,
    'outside_grid' as cell,
    1 - exact_sum(inside.share) as share
from inside
group by grid, surrogate, gai, county_fips
having exact_sum(inside.share) < 1 - 1e-6
