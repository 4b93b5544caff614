-- A series of one row is a factor on the base year. A large one is more likely a level, such as
-- jobs, or a percentage, and nothing says of what.
insert into findings by name
with lone_rows as (
    select
        scenario,
        nullif(place_named(gai, county_fips, ab, dis), '') as place,
        industry_group,
        eic,
        min(source_file) as source_file,
        min(source_row) as source_row,
        min(year) as year,
        min(growth_index) as growth_index
    from staged
    -- A refused cell is null, and would cut its row off from its series.
    where (select count(*) = count(other.growth_index + other.year) from staged as other)
    group by scenario, place, industry_group, eic
    having count(*) = 1
),

described as (
    select
        *,
        concat_ws(
            ', ', 'scenario ' || scenario, place,
            'industry_group ' || industry_group, 'eic ' || eic, 'your base year'
        ) as missing_row
    from lone_rows
    where growth_index != 1
)

select
    case when growth_index > 5 then 'error' else 'warning' end as severity,
    'one_year' as topic,
    source_file,
    source_row,
    'growth_index' as column_name,
    growth_index::varchar as value,
    case
        when growth_index > 5
            then
                concat(
                    'this series has only one year, and above 5 its index could be a factor, a ',
                    'percentage or a count. Add a row with ', missing_row, ' and that year''s ',
                    'growth_index: 1 for a factor, 100 for a percentage, or else its own count'
                )
        else concat(
            'this series has only one year, so ', year, ' is taken as ', growth_index,
            ' times whichever base year you project from. To tie it to one, add a row with ',
            missing_row, ' and growth_index 1'
        )
    end as message
from described;
