insert into findings by name
select
    'error' as severity,
    headers.source_file,
    input_wide.source_row,
    headers.column_name,
    'a value is required. Fill it in, or remove the row or the column' as message
from input_headers as headers
inner join input_wide using (source_file)
anti join by_year
    on
        headers.source_file = by_year.source_file and input_wide.source_row = by_year.source_row
        and headers.column_name = concat('population_', by_year.year)
where headers.column_name like concat('population_', coalesce($year::varchar, '%'));

insert into findings by name
select
    'warning' as severity,
    'unlike_published' as topic,
    staged.source_file,
    staged.source_row,
    concat(
        format('{:,.0f}', staged.population), ' people in ', staged.year, ' is far from the ',
        'published ', format('{:,.0f}', published.population), '. Check the county and the unit'
    ) as message
from staged
inner join seed_population as published using (year, county_fips)
where staged.population / published.population not between 0.5 and 2;
