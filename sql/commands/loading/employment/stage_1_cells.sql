-- Every layout as one table of cells, with quarters averaged into a year.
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
