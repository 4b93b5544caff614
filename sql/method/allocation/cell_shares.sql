-- The share of a region's tons that each cell takes. A county's surrogate serves all its regions.
-- What a clipped county has left is the cell outside_grid, so each region's shares sum to 1.
-- Grain: grid, surrogate, region, cell.
-- Interface: public
with given as (
    select
        surrogates.grid,
        surrogates.surrogate,
        regions.gai,
        regions.county_fips,
        surrogates.cell,
        surrogates.grid_column,
        surrogates.grid_row,
        case when surrogates.cell = 'outside_grid' then 0 else surrogates.share end as share
    from current_surrogates as surrogates
    inner join regions using (county_fips)
    where regions.gai = coalesce(surrogates.gai, regions.gai) and not regions.is_offshore
)

select * from given
where cell != 'outside_grid'
union all by name
select
    grid,
    surrogate,
    gai,
    county_fips,
    'outside_grid' as cell,
    1 - exact_sum(given.share) as share
from given
group by grid, surrogate, gai, county_fips
having exact_sum(given.share) < 1 - 1e-6
