-- The classification that each code belongs to, and whether that lists it.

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
