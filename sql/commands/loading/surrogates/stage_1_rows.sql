-- The rows of every layout, under one set of columns.
create temp table given_cells as
with smoke_grids as (
    select
        source_file,
        min(grid) as grid,
        min(ncols) as ncols,
        min(nrows) as nrows
    from input_smoke
    group by source_file
),

-- SMOKE skips cell 0,0 and any cell beyond the size in the #GRID line.
smoke_cells as (
    select
        cells.* exclude (grid, ncols, nrows),
        smoke_grids.grid,
        coalesce(
            least(cells.grid_column, cells.grid_row) < 1
            or cells.grid_column > smoke_grids.ncols
            or cells.grid_row > smoke_grids.nrows,
            false
        ) as is_outside
    from input_smoke as cells
    inner join smoke_grids using (source_file)
    where cells.grid is null  -- only the #GRID line has one
),

smoke_rows as (
    select * from smoke_cells
    where not is_outside
    union all by name
    select
        min(source_file) as source_file,
        min(source_row) as source_row,
        grid,
        surrogate,
        region,
        'outside_grid' as cell,
        exact_sum(fraction) as fraction,
        true as is_outside
    from smoke_cells
    where is_outside
    group by grid, surrogate, region
)

-- A file that names no surrogate serves every category. One blank among names is a mistake.
select
    * replace (
        case
            when count(surrogate) over (partition by source_file) = 0 then 'default'
            else surrogate
        end as surrogate
    )
from input_plain
union all by name
select
    * exclude (region),
    region.county_fips as county,
    region.gai,
    region.ab as air_basin,
    region.dis as district,
    true as is_smoke
from smoke_rows
union all by name
select
    source_file,
    source_row,
    'bay_area_zones' as grid,
    unnest(['industrial_jobs', 'residential_commercial_land', 'jobs', 'population'])
        as surrogate,
    county,
    cell,
    unnest([industrial_jobs, residential_acres + commercial_acres, jobs, population]) as amount
from input_mtc_zones;
