insert into findings by name
select
    'error' as severity,
    min(source_file) as source_file,
    min(source_row) as source_row,
    'growth_index' as column_name,
    min(growth_index)::varchar as value,
    'growth is the ratio of two years'' indexes, and this series has only one year. Add a row for '
    || 'the base year with the same scenario, county, industry_group and eic' as message
from staged
-- A refused cell is null, and would cut its row off from its series.
where (select count(*) = count(other.growth_index + other.year) from staged as other)
group by scenario, county_fips, industry_group, eic
having count(*) = 1 and min(growth_index) != 1;
