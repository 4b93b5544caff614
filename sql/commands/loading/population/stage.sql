-- The agencies' files have a column for each year.
create temp table by_year as
with cells as (
    unpivot input_wide
    on columns('^population_\d{4}$')
    into name heading value population
)

select
    source_file,
    source_row,
    county,
    right(heading, 4)::integer as year,
    population
from cells;

create temp table staged as
select
    source_file,
    source_row,
    year,
    county as county_fips,
    population
from input_plain
union all
select
    source_file,
    source_row,
    year,
    county as county_fips,
    population
from by_year
where year = coalesce($year::integer, year);
