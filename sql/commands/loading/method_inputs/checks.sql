-- For summary_economic_areas.sql, which says whether the load moves tons among counties.
create temp table earlier_shares as
select * from economic_shares;

insert into findings by name
with judged as (
    select
        staged.*,
        case
            when staged.input = 'economic_index'
                then
                    case
                        when not regexp_full_match(coalesce(staged.item, ''), 'state|[1-9]\d*')
                            then 'economic_index needs an economic area''s number, or state'
                    end
            when defined.items is null and staged.item is not null
                then concat(staged.input, ' takes no item. Leave it blank')
            when not list_contains(string_split(defined.items, ' '), coalesce(staged.item, ''))
                then concat(staged.input, ' needs one of: ', replace(defined.items, ' ', ', '))
        end as item_problem,
        case
            when defined.by_process and staged.process is null
                then concat(staged.input, ' needs a process. Name one')
            when not defined.by_process and staged.process is not null
                then concat(staged.input, ' takes no process. Leave it blank')
        end as process_problem,
        case
            when staged.county_fips is null
                then case when defined.by_county = 'required' then 'this input needs a county' end
            when defined.by_county = 'no' or categories.method = 'baaqmd_cleaning'
                then 'this input is not given by county. Leave it blank'
            when
                staged.input = 'county_employees'
                and staged.county_fips not in (
                    select regions.county_fips from regions
                    where regions.dis = 'BA'
                )
                then 'this county is not in the Bay Area district. Remove the row'
        end as county_problem,
        case
            when defined.value_type = 'fraction' and staged.value > 1
                then 'this must be a fraction from 0 to 1'
            when staged.input = 'control_efficiency' and staged.value = 1
                then 'this must be under 1, since other years are scaled by what it leaves'
            when (defined.value_type = 'index' or input = 'county_employees') and staged.value = 0
                then 'this must be above 0'
            when staged.input = 'consumer_guidance' and staged.value not in (1977, 1979, 1980)
                then 'this must be 1980, 1979 or 1977'
            when staged.input = 'count_businesses' and staged.value not in (0, 1)
                then 'this must be 1 to count them, or 0 not to'
            when staged.input = 'product_kg_per_person' and staged.value > 500
                then 'nobody uses this much. Give kilograms for one person, not a total or grams'
            when defined.value_type = 'code' and staged.value != round(staged.value)
                then 'this must be a whole number'
            when staged.input = 'thinner_lb_per_gal' and staged.value > 25
                then 'no solvent is this dense. Give pounds per gallon, not per thousand'
        end as value_problem
    from staged
    inner join seed_method_input_names as defined using (input)
    left join seed_method_categories as categories on staged.item = categories.category
),

by_column as (
    select
        source_file,
        source_row,
        unnest(['item', 'process', 'county', 'value']) as column_name,
        unnest([item, process, county_fips, value::varchar]) as value,
        unnest([item_problem, process_problem, county_problem, value_problem]) as message
    from judged
)

select
    'error' as severity,
    *
from by_column
where message is not null;

insert into findings by name
select
    'error' as severity,
    min(source_file) as source_file,
    min(source_row) as source_row,
    'growth is the ratio of two years'' indexes, and this series has only one year. Add a row for '
    || 'the base year with the same item and county' as message
from staged
where input = 'growth_index'
group by item, county_fips
having count(*) = 1;
