-- The current load of $year against `trial`, the county file from which it had cells hidden.
-- Errors are sums of absolute differences, as percentages of the true sum.
with filled as materialized (
    select
        areas.area_fips,
        detail.leaf,
        exact_sum(detail.employees) as employees
    from employment_detail as detail
    inner join employment_areas as areas using (area_id)
    where areas.year = $year
    group by areas.area_fips, detail.leaf
),

known as (
    select
        fipstate || fipscty as area_fips,
        rtrim(naics, '/') as code,
        emp as employees,
        is_hidden
    from trial
),

hidden as (
    select
        count(*) as hidden_cells,
        sum(known.employees) as hidden_employees,
        100 * sum(abs(coalesce(filled.employees, 0) - known.employees)) / sum(known.employees)
            as cell_error_pct,
        100 * sum(filled.employees) / sum(known.employees) as recovered_pct
    from known
    inner join naics_groups on known.code = naics_groups.naics
    left join filled on known.area_fips = filled.area_fips and known.code = filled.leaf
    where known.is_hidden and length(known.code) = 6 and naics_groups.industry_group is not null
),

parents as (
    select abs(sum(filled.employees) - known.employees) as difference
    from known
    inner join filled on known.area_fips = filled.area_fips and known.code = left(filled.leaf, 4)
    where not known.is_hidden
    group by known.area_fips, known.code, known.employees
    union all
    select abs((select sum(filled.employees) from filled) - employees) as difference
    from current_employment
    where year = $year and area_fips = '06000' and code = 'total'
),

by_group as (
    select
        100 * sum(abs(employment.employees - seeded.employees)) / sum(seeded.employees)
            as county_group_error_pct
    from employment
    inner join seed_employment_census as seeded using (year, county_fips, industry_group)
    where employment.year = $year
)

select
    hidden.*,
    by_group.county_group_error_pct,
    (select max(parents.difference) from parents) as largest_parent_difference
from hidden
cross join by_group
