insert into findings by name
select
    'error' as severity,
    min(source_file) as source_file,
    max(source_row) as source_row,
    concat(
        'surrogate ', surrogate, ' has rows for places that overlap in region ', gai,
        '. Divide the county in one way'
    ) as message
from staged
where gai is not null
group by grid, surrogate, gai
having count(distinct region_count) > 1;

insert into findings by name
select
    'set_aside' as severity,
    case
        when is_offshore then 'offshore, where there are no area sources'
        else 'counties whose fractions are all zeros, which are left with no surrogate'
    end as message,
    count(*) as row_count
from placed_cells
anti join staged using (source_file, source_row)
group by is_offshore;

insert into findings by name
select
    'warning' as severity,
    concat(
        'Every region number is odd, and some are offshore, as county FIPS codes would be. If ',
        'they are counties, unload this and leave out --layout smoke_gai'
    ) as message
from placed_cells
where is_smoke and 'smoke_gai' in (select input_headers.layout from input_headers)
having bool_or(is_offshore) and bool_and(gai % 2 = 1);

insert into findings by name
select
    'warning' as severity,
    'outside_grid' as topic,
    min(source_file) as source_file,
    min(source_row) as source_row,
    concat(
        'surrogate ', surrogate, ' has cells at 0,0 or beyond the grid, which SMOKE skips. Their ',
        'tons go to the cell outside_grid: ', string_agg(distinct county, ', ' order by county)
    ) as message
from staged
inner join seed_counties using (county_fips)
where is_outside and weight > 0
group by grid, surrogate;

insert into findings by name
select
    'warning' as severity,
    'above_one' as topic,
    min(source_file) as source_file,
    min(source_row) as source_row,
    concat(
        'the fractions of surrogate ', surrogate, ' in ', county, ' sum to ', round(max(total), 4),
        ', and were rescaled to 1, as SMOKE does. Check the file'
    ) as message
from staged
inner join seed_counties using (county_fips)
where is_smoke and total > 1.001
group by grid, surrogate, county;

-- A load supersedes whole counties, even where it gives only a part of one.
insert into findings by name
with parts as (
    select distinct
        grid,
        surrogate,
        county_fips,
        gai
    from staged
    where gai is not null
)

select
    'warning' as severity,
    'lost_region' as topic,
    concat(
        'Surrogate ', surrogate, ' no longer covers region ', gai, ' (', regions.county, ', ',
        regions.district, '), since a load supersedes the whole county. Load its parts together'
    ) as message
from cell_shares
semi join parts using (grid, surrogate, county_fips)
anti join parts as kept using (grid, surrogate, gai)
inner join regions using (gai)
group by grid, surrogate, gai, regions.county, regions.district;
