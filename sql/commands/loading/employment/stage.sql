-- Every layout as one table of cells, with each code in the form that industry_codes lists.

create temp table quarterly_cells as
with numbered as (
    select
        *,
        count(distinct qtr) over (partition by year, area_fips) as quarters,
        -- A repeated quarter must stay a row of its own, to be refused as one.
        row_number() over (
            partition by year, area_fips, industry_code, qtr order by source_file, source_row
        ) as occurrence
    from input_qcew_quarterly
)

select
    first(source_file order by qtr) as source_file,
    first(source_row order by qtr) as source_row,
    year,
    area_fips,
    industry_code,
    quarters,
    -- A withheld quarter prints 0, so the others stand for the year.
    case when count(numbered.disclosure_code) = count(*) then max(numbered.disclosure_code) end
        as disclosure_code,
    sum(month1_emplvl + month2_emplvl + month3_emplvl) filter (numbered.disclosure_code is null)
    / (3 * (quarters - count(numbered.disclosure_code))) as annual_avg_emplvl,
    sum(establishments) / quarters as establishments
from numbered
group by year, area_fips, industry_code, quarters, occurrence;

create temp table given_cells as
with cbp as (
    select
        *,
        try_cast(employees as double) as figure,
        coalesce(nullif(size_flag, 'R'), case when figure is null then employees end) as flag
    from input_cbp
),

qcew as (
    select * from input_qcew_annual
    union all by name
    select * from quarterly_cells
)

select
    source_file,
    source_row,
    'plain' as program,
    year,
    coalesce(county, co) as area_fips,
    case
        when industry_group is not null then 'industry_group'
        when sic is not null then 'sic'
        when naics is not null then 'naics'
    end as code_column,
    coalesce(industry_group, sic, naics) as given_code,
    employees
from input_plain
union all by name
select
    source_file,
    source_row,
    'cbp' as program,
    year,
    case
        when source_file in (
            select input_headers.source_file from input_headers
            where input_headers.column_name = 'area_fips'
        ) then area_fips
        else '06000'
    end as area_fips,
    case when sic is not null then 'sic' when naics is not null then 'naics' end as code_column,
    coalesce(sic, naics) as given_code,
    -- A withheld cell prints 0. G, H and J mean a size only as an employment flag, not as noise.
    case
        when figure > 0 then figure
        when flag is null and coalesce(upper(noise_flag), '') not in ('D', 'S') then figure
    end as employees,
    flag as size_flag,
    try_cast(establishments as double) as establishments
from cbp
union all by name
select
    source_file,
    source_row,
    'qcew' as program,
    year,
    area_fips,
    'naics' as code_column,
    industry_code as given_code,
    case when disclosure_code is null then annual_avg_emplvl end as employees,
    establishments
from qcew;

create temp table given_codes as
with spellings as (
    select distinct
        source_file,
        year,
        code_column,
        given_code
    from given_cells
),

-- A spreadsheet turns SIC 0723 (crop services) into 723 (beauty shops). The other codes in the file
-- tell which was meant, if they have kept their zeros or all have four digits.
evidence as (
    select
        *,
        code_column = 'sic' and regexp_full_match(given_code, '72[1-4]?|762') as is_twofold,
        bool_or(regexp_full_match(given_code, '0\d+')) over same_file as keeps_zeros,
        bool_or(length(given_code) = 4) over same_file
        -- Repair shops, 762, are common enough that one code alone is no evidence.
        and (given_code <> '762' or count_if(length(given_code) = 3) over same_file > 1)
        and bool_and(
            length(given_code) >= 4
            or regexp_full_match(given_code, '[7-9]\d0|711|72[1-4]|7[4-6][12]|78[1-3]')
        ) over same_file as is_four_digit
    from spellings
    window same_file as (partition by source_file, code_column)
),

padded as (
    select
        *,
        is_twofold and not keeps_zeros and not is_four_digit as is_ambiguous,
        case
            when code_column <> 'sic' or keeps_zeros then given_code
            when is_twofold and is_four_digit then '0' || given_code
            when
                given_code not in (
                    select industry_codes.code from industry_codes
                    where industry_codes.classification = 'sic1987'
                ) and length(given_code) < 4
                then '0' || given_code
            else given_code
        end as padded_code
    from evidence
)

select
    source_file,
    year,
    code_column,
    given_code,
    is_ambiguous,
    -- The Census pads with zeros: 3400 is major group 34, and 2530 is industry group 253.
    case
        when code_column = 'sic' then regexp_replace(padded_code, '^(\d\d)00$|^(\d{3})0$', '\1\2')
        else padded_code
    end as code
from padded;

-- The vintage is the header's, else the one that knows most of the codes. Ties go to the nearest to
-- the vintage that the publisher used that year.
create temp table vintages as
with first_years (program, vintage, first_year) as (
    values
    ('cbp', 1997, 0), ('cbp', 2002, 2003), ('cbp', 2007, 2008), ('cbp', 2012, 2012),
    ('cbp', 2017, 2017), ('cbp', 2022, 2024),
    ('qcew', 2002, 0), ('qcew', 2007, 2007), ('qcew', 2012, 2011), ('qcew', 2017, 2017),
    ('qcew', 2022, 2022),
    ('plain', 1997, 0), ('plain', 2002, 2002), ('plain', 2007, 2007), ('plain', 2012, 2012),
    ('plain', 2017, 2017), ('plain', 2022, 2022)
),

naics_files as (
    select distinct
        source_file,
        year,
        program
    from given_cells
    where code_column = 'naics'
),

years as (
    select
        cells.year,
        list_distinct(list(try_cast(regexp_extract(input_headers.header, '\d{4}') as integer)))
            as headed,
        max(first_years.vintage) as usual
    from naics_files as cells
    left join input_headers
        on cells.source_file = input_headers.source_file and input_headers.column_name = 'naics'
    inner join first_years
        on cells.program = first_years.program and cells.year >= first_years.first_year
    group by cells.year
),

fits as (
    select
        given_codes.year,
        right(industry_codes.classification, 4)::integer as vintage,
        count(*) as known_codes
    from given_codes
    inner join industry_codes using (code)
    where given_codes.code_column = 'naics' and starts_with(industry_codes.classification, 'naics')
    group by given_codes.year, industry_codes.classification
)

select
    years.year,
    years.headed,
    years.usual,
    coalesce(
        list_max(years.headed),
        first(
            fits.vintage
            order by fits.known_codes desc, abs(fits.vintage - years.usual) asc, fits.vintage asc
        ),
        years.usual
    ) as vintage
from years
left join fits using (year)
group by years.year, years.headed, years.usual;

create temp table classified_codes as
with classified as (
    select
        given_codes.*,
        case given_codes.code_column
            when 'naics' then 'naics' || vintages.vintage
            when 'sic' then 'sic1987'
            else given_codes.code_column
        end as classification
    from given_codes
    left join vintages using (year)
),

prefixes as (
    select
        *,
        left(code, unnest(range(2, length(code)))) as prefix
    from classified
    anti join industry_codes using (classification, code)
),

-- Publishers add codes of their own, such as SIC 1510. One in a branch with no surveyed industry
-- cannot change the result.
harmless as (
    select
        prefixes.classification,
        prefixes.code
    from prefixes
    inner join industry_codes as known
        on prefixes.classification = known.classification and prefixes.prefix = known.code
    group by prefixes.classification, prefixes.code
    having min(known.surveyed_share) = 0
)

select
    classified.*,
    industry_codes.code is not null as is_known,
    harmless.code is not null as is_harmless
from classified
left join industry_codes using (classification, code)
left join harmless using (classification, code);

create temp table judged_cells as
select
    *,
    case
        when program = 'plain' then null
        when is_harmless then 'unlisted'
        -- Extracts overlap. A repeat with another figure is refused by the check of the key.
        when
            row_number() over (
                partition by year, area_fips, code, employees, size_flag
                order by source_file, source_row
            ) > 1
            then 'repeated'
    end as set_aside_as
from given_cells
left join classified_codes using (source_file, year, code_column, given_code);

create temp view staged as
select * replace (case when employees is null then size_flag end as size_flag)
from judged_cells
where set_aside_as is null;
