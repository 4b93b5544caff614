insert into findings by name
with faults as (
    select
        staged.source_file,
        staged.source_row,
        case
            when staged.surrogate is null then 'the surrogate has no name or code. Give one'
            when staged.place = '' then 'the row has no county. Give one'
            when staged.has_two_counties then 'its county and co disagree. Keep one of them'
            when staged.county_count > 1
                then
                    'a surrogate divides one county''s tons, and this air_basin or district has '
                    || 'several counties. Give the county too'
            when staged.cell is null then 'the row has no cell. Give its id, or its column and row'
            when staged.cell in ('no_surrogate', 'outside_grid') and not staged.is_outside
                then 'no_surrogate and outside_grid are kept for what reaches no cell. Rename it'
            when staged.weights_given != 1 then 'give exactly one of weight, amount and fraction'
        end as message
    from staged
)

select distinct
    'error' as severity,
    *
from faults
where message is not null;

insert into findings by name
with faults as (
    select
        min(staged.source_file) as source_file,
        min(staged.source_row) as source_row,
        concat('surrogate ', staged.surrogate, ' in ', seed_counties.county, ' ') || case
            when count(staged.gai) not in (0, count(*))
                then
                    'has rows both with and without a gai, air_basin or district. Give it on all '
                    || 'or none'
            when count(distinct staged.given_as) > 1
                then 'mixes weights, amounts and fractions. Use one column'
            when min(staged.total) = 0
                then 'is all zeros. Give a weight above zero, or leave the county out'
            when bool_or(staged.is_fraction and not staged.is_smoke and staged.total > 1.001)
                then concat(
                    'has fractions that sum to ', round(max(staged.total), 4),
                    '. Correct them, or head the column amount if they are not fractions'
                )
        end as message
    from staged
    inner join seed_counties using (county_fips)
    group by staged.grid, staged.surrogate, seed_counties.county
    having count(staged.weight) = count(*)
)

select
    'error' as severity,
    *
from faults
where message is not null;

insert into findings by name
select
    'error' as severity,
    min(source_file) as source_file,
    max(source_row) as source_row,
    'cell' as column_name,
    cell as value,
    'this cell has two positions. Give it the same column and row throughout' as message
from staged
where not is_outside
group by grid, cell
having count(distinct [grid_column, grid_row]) > 1;

insert into findings by name
select
    'error' as severity,
    source_file,
    max(source_row) as source_row,
    'the file has #GRID lines for different grids. Split it' as message
from input_smoke
where grid is not null
group by source_file
having count(distinct row(grid, ncols, nrows)) > 1;

insert into findings by name
select
    'warning' as severity,
    concat(
        'The weights of surrogate ', surrogate, ' look like fractions, but a county''s sum to ',
        round(max(total), 4), ', so every county was rescaled to 1 and none is clipped. If they ',
        'are fractions, correct them and head the column fraction'
    ) as message
from staged
where given_as = 'weight' and not is_fraction
group by grid, surrogate
having max(weight) <= 1 and min(total) < 0.9999;
