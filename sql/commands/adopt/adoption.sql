-- The rows of a factors load that adopt the survey of $year from $as_year on, and the factors that
-- they displace. It makes temporary tables for the other survey queries to read.
create temp table derived as
select * from survey_factors
where year = $year;

create temp table covered as
select * from survey_coverage
where year = $year;

create temp table adopted as
with asked as (
    select * from derived
    semi join covered
        on
            derived.usage = covered.usage
            and is_in_stratum(covered.industry_group, null, derived.industry_groups, null)
    where eic is not null
),

-- A group that a set does not name keeps its earlier factors, so one with no users needs a zero.
zeros as (
    select
        usage,
        'cold_cleaning' as equipment,
        'petroleum_distillates' as solvent_group,
        industry_group as industry_groups,
        '1 2 3' as ozone_regions,
        'mean' as af_statistic,
        0 as af,
        0 as ef,
        0 as uf,
        0 as tog_lb_per_employee,
        'no users of any of the 32 pairs' as caveat
    from covered
    anti join asked
        on
            covered.usage = asked.usage
            and is_in_stratum(covered.industry_group, null, asked.industry_groups, null)
)

select * from asked
union all by name
select * from zeros;

create temp table displaced as
with in_force as (
    select
        industry_group,
        usage,
        year_in_force(factor_year, $as_year) as factor_year
    from factor_cells
    group by industry_group, usage
)

select * from factor_cells
inner join in_force using (industry_group, usage, factor_year);

-- Employees by the cells that factors have, in the first inventory year that the set could move.
create temp table exposed as
select
    year as employment_year,
    industry_group,
    ozone_region,
    exact_sum(employees) as employees
from employment
inner join ozone_regions using (year, county_fips)
where
    year = (
        select coalesce(min(years.year) filter (years.year >= $as_year), max(years.year))
        from inventory_years as years
    )
group by all;
