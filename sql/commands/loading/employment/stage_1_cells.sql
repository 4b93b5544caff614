-- Every layout as one table of cells, with quarters averaged into a year.

-- Publishers print a withheld cell as 0. In a file without their flags, only the establishments
-- beside it show that it is not a true zero.
create temp table flagged_files as
select distinct
    source_file,
    true as has_flags
from input_headers
where column_name in ('size_flag', 'disclosure_code');

create temp table quarterly_cells as
with numbered as (
    select
        *,
        coalesce(
            month1_emplvl + month2_emplvl + month3_emplvl = 0 and establishments > 0
            and has_flags is null,
            false
        ) as is_unflagged_zero,
        disclosure_code is not null or is_unflagged_zero as is_withheld,
        count(distinct qtr) over (partition by year, area_fips) as quarters,
        -- A repeated quarter must stay a row of its own, to be refused as one.
        row_number() over (
            partition by year, area_fips, industry_code, qtr order by source_file, source_row
        ) as occurrence
    from input_qcew_quarterly
    left join flagged_files using (source_file)
)

select
    first(source_file order by qtr) as source_file,
    first(source_row order by qtr) as source_row,
    year,
    area_fips,
    industry_code,
    quarters,
    -- A withheld quarter prints 0, so the others stand for the year.
    case when bool_and(is_withheld) then max(numbered.disclosure_code) end as disclosure_code,
    bool_or(numbered.is_unflagged_zero) as is_unflagged_zero,
    sum(month1_emplvl + month2_emplvl + month3_emplvl) filter (not is_withheld)
    / (3 * (quarters - count_if(is_withheld))) as annual_avg_emplvl,
    sum(establishments) / quarters as establishments
from numbered
group by year, area_fips, industry_code, quarters, occurrence;

create temp view printed_cells as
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
    employees,
    establishments,
    filled_employees,
    source,
    true as may_hide_figure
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
    try_cast(establishments as double) as establishments,
    metro_area,
    -- From 2018 the Census omits the cells that it used to withhold.
    year < 2018 and coalesce(upper(noise_flag), '') not in ('G', 'H', 'J') as may_hide_figure
from cbp
union all by name
select
    source_file,
    source_row,
    'qcew' as program,
    year,
    area_fips,
    case when starts_with(industry_code, 'SIC_') then 'sic' else 'naics' end as code_column,
    replace(industry_code, 'SIC_', '') as given_code,
    case when disclosure_code is null then annual_avg_emplvl end as employees,
    establishments,
    is_unflagged_zero as has_unflagged_quarter,
    true as may_hide_figure
from qcew;

create temp table given_cells as
with judged as (
    select
        *,
        coalesce(
            may_hide_figure and employees = 0 and establishments > 0
            and has_flags is null,
            false
        ) as hides_figure
    from printed_cells
    left join flagged_files using (source_file)
)

select
    * replace (case when not hides_figure then employees end as employees),
    hides_figure or has_unflagged_quarter is true as is_unflagged_zero
from judged;
