-- A year's rows must fit together, and be of the year that they are loaded as.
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
    'year' as topic,
    concat(
        'The codes for ', year, ' are read as SIC 1987, but years before 1988 were published in ',
        'the 1972 codes. Some industries are in another group than they would be now'
    ) as message
from staged
where code_column = 'sic' and program <> 'plain' and year < 1988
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
