insert into findings by name
with cells as (
    select
        *,
        nullif(cell, 'outside_grid') as inner_cell
    from staged
)

select
    'info' as severity,
    concat(
        'Grid ', grid, ', surrogate ', surrogate, ': ', format('{:,}', count(distinct inner_cell)),
        case when count(distinct inner_cell) = 1 then ' cell in ' else ' cells in ' end,
        count(distinct county_fips), ' of the 58 counties, read as ',
        case
            when not bool_or(is_fraction) then 'amounts and rescaled to each county''s total'
            else concat(
                'fractions; counties partly outside the grid: ',
                count(distinct county_fips)
                filter (where total < 0.9999 or (is_outside and weight > 0))
            )
        end,
        '.'
    ) as message
from cells
group by grid, surrogate
order by grid, surrogate;
