create temp table staged as
with smoke_grids as (
    select
        source_file,
        min(grid) as grid
    from input_smoke
    group by source_file
),

given as (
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
        input_smoke.* exclude (grid),
        smoke_grids.grid
    from input_smoke
    inner join smoke_grids using (source_file)
    where input_smoke.grid is null  -- only the #GRID line has one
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
    from input_mtc_zones
),

placed as (
    select
        given.source_file,
        given.source_row,
        coalesce(given.grid, 'default') as grid,
        given.surrogate,
        coalesce(given.county, given.co, seed_regions.county_fips) as county_fips,
        given.gai,
        coalesce(given.cell, given.grid_column || '_' || given.grid_row) as cell,
        given.grid_column,
        given.grid_row,
        coalesce(given.fraction, given.amount, given.weight) as weight,
        case
            when given.fraction is not null then 'fraction'
            when given.amount is not null then 'amount'
            when given.weight is not null then 'weight'
        end as given_as,
        list_count([given.fraction, given.amount, given.weight]) as weights_given,
        list_unique([given.county, given.co, seed_regions.county_fips]) as counties_given
    from given
    left join seed_regions using (gai)
),

totalled as (
    select
        *,
        sum(exact(weight)) over (partition by grid, surrogate, county_fips, gai)::double as total
    from placed
),

classified as (
    select
        *,
        case given_as
            when 'weight' then max(total) over (partition by grid, surrogate) <= 1.001
            else given_as = 'fraction'
        end as is_fraction
    from totalled
)

select
    *,
    -- Fractions that miss 1 only by rounding are rescaled. A larger gap lies outside the grid.
    case
        when is_fraction and total < 0.9999 then weight
        else least(share_of(weight, total), 1)
    end as share
from classified;
