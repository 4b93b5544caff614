-- Each cell needs one place and a code. Those that were set aside are counted.
insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    case
        when area_fips is null and program = 'plain' then 'county'
        when area_fips is null then 'area_fips'
        when program = 'plain' then 'industry_group, sic or naics'
        else 'sic or naics'
    end as column_name,
    'a value is required. Fill it in, or remove the row' as message
from staged
where area_fips is null or given_code is null;

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'co' as column_name,
    ((right(co, 3)::integer + 1) // 2)::varchar as value,
    'this is not the county in the county column. Correct one of them' as message
from input_plain
where county <> co;

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'filled_employees' as column_name,
    filled_employees::varchar as value,
    case
        when industry_group is null
            then 'only a row by industry_group can say how many were filled. Leave this blank'
        else 'the filled employees are a part of the employees, so cannot be more. Correct one'
    end as message
from input_plain
where filled_employees > employees or (filled_employees > 0 and industry_group is null);

insert into findings by name
select
    'set_aside' as severity,
    count(*) as row_count,
    case set_aside_as
        when 'repeated' then 'an exact repeat of an earlier row'
        when 'metropolitan' then 'a metropolitan area, not a county or the whole state'
        else concat(
            'a code that the classification lacks, in a branch with no surveyed industry (',
            array_to_string(list(distinct given_code order by given_code)[:12], ', '), ')'
        )
    end as message
from judged_cells
where set_aside_as is not null
group by set_aside_as
order by set_aside_as;
