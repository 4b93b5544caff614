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
with other_vintages as (
    select
        code,
        string_agg(right(classification, 4), ', ' order by classification) as vintages
    from industry_codes
    where starts_with(classification, 'naics')
    group by code
)

select
    'error' as severity,
    source_file,
    source_row,
    case when program = 'qcew' then 'industry_code' else code_column end as column_name,
    given_code as value,
    case
        when is_ambiguous
            then concat(
                'this could be SIC ', given_code, ', or 0', given_code, ' that has lost its zero. ',
                'Write ', rpad(given_code, 4, '0'), ' or 0', given_code, ', formatted as text'
            )
        when code_column = 'sic' then 'this is not a 1987 SIC code. Correct it'
        when vintages is null
            then concat(
                'this is not a NAICS code of any vintage from 1997 to 2022. Correct it, or give ',
                'fewer of its digits'
            )
        else concat(
            'this is in NAICS ', vintages, ', but the year''s other codes or the header say ',
            right(classification, 4), '. Use one vintage for the whole year'
        )
    end as message
from staged
left join other_vintages using (code)
where is_ambiguous or not is_known;

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'naics' as column_name,
    given_code as value,
    concat(
        'this could be the whole sector or a part of it. Write ',
        case code when '31' then '31-33' when '44' then '44-45' else '48-49' end,
        ', or give three-digit codes'
    ) as message
from staged
where code_column = 'naics' and length(code) = 2
qualify
    code in ('31', '44', '48')
    and not list_has_any(
        list(code) over (partition by source_file),
        case code when '31' then ['32', '33'] when '44' then ['45'] else ['49'] end
    );

insert into findings by name
select
    'error' as severity,
    concat(
        'the files for ', year, ' are headed with different NAICS vintages (',
        array_to_string(list_sort(headed), ', '), '). Give files of one vintage'
    ) as message
from vintages
where length(headed) > 1;

create temp table staged_years as
select
    year,
    string_agg(distinct source_file, ', ' order by source_file) as source_files,
    max(program) as program,
    count(distinct program) as programs,
    count(distinct classification) as classifications,
    count(distinct area_fips) filter (where area_fips between '06001' and '06115') as counties,
    bool_or(area_fips = '06000') as has_state,
    bool_or(area_fips >= '06995') as has_unassigned,
    bool_or(area_fips is null) as has_refused_area
from staged
where year is not null
group by year;

insert into findings by name
select
    'error' as severity,
    source_files as source_file,
    case
        when counties = 0 and not has_refused_area
            then concat(
                'for ', year, ' there are state totals but no county rows. Name the county file ',
                'in the same command'
            )
        when programs > 1
            then concat(
                'for ', year, ' these mix County Business Patterns, QCEW or plain rows, which ',
                'cover different workers. Load them one at a time'
            )
        when program <> 'plain' and classifications > 1
            then concat('for ', year, ' these mix SIC and NAICS codes. Give files of one kind')
    end as message
from staged_years
where message is not null;

insert into findings by name
select
    'error' as severity,
    first(source_file order by source_file, source_row) as source_file,
    first(source_row order by source_file, source_row) as source_row,
    concat(
        county, ' has rows by ', string_agg(distinct code_column, ' and by ' order by code_column),
        ' in ', year, ', which could count an employee twice. Use one of them for the county'
    ) as message
from staged
inner join seed_counties on staged.area_fips = seed_counties.county_fips
where program = 'plain'
group by year, county
having count(distinct code_column) > 1;

insert into findings by name
select
    'error' as severity,
    min(source_file) as source_file,
    concat(
        'for ', year, ' the counties have only totals for all industries. Give rows by industry'
    ) as message
from staged
where area_fips <> '06000'
group by year
having bool_and(code is not distinct from 'total');

insert into findings by name
select
    'set_aside' as severity,
    count(*) as row_count,
    case set_aside_as
        when 'repeated' then 'an exact repeat of an earlier row'
        else concat(
            'a code that the classification lacks, in a branch with no surveyed industry (',
            array_to_string(list(distinct given_code order by given_code)[:12], ', '), ')'
        )
    end as message
from judged_cells
where set_aside_as is not null
group by set_aside_as
order by set_aside_as;

-- A bulk file does not state its year, so look for signs that --year is wrong.
insert into findings by name
select
    'warning' as severity,
    'year' as topic,
    concat(
        'The codes for ', year, ' are NAICS ', vintage, ', but that year was published in NAICS ',
        usual, '. Check the year'
    ) as message
from vintages
inner join staged_years using (year)
where vintage <> usual and program <> 'plain' and year <= 2023
union all by name
select distinct
    'warning' as severity,
    'year' as topic,
    source_file,
    concat('its name suggests another year than ', year, '. Check --year') as message
from given_codes
where
    try_cast(regexp_extract(source_file, '(?i)cbp(\d\d)(co|st)', 1) as integer) <> year % 100
union all by name
select distinct
    'warning' as severity,
    'quarters' as topic,
    concat(
        year, ' is the mean of only ', quarters, ' of its four quarters, so seasonal work may be ',
        'misjudged. Name all four files, or the annual one, in one command'
    ) as message
from quarterly_cells
where quarters < 4;

-- summary.sql compares with this, to say what the load takes away.
create temp table employment_before as
select
    year,
    county_fips,
    industry_group
from employment
where employees > 0;
