-- Loaded employment that still counts, with a row for every group of each county. Workers in no
-- one county (Census county 999) are shared out only by a load that has all 58.
-- Grain: load, year, county, industry group.
-- Interface: internal
-- Refilled: by year
-- Materialised: so that a query of the inventory does not fill the Census cells again.
with weighted as (
    select
        detail.area_id,
        weights.industry_group,
        exact_sum(detail.employees * weights.weight) as employees,
        exact_sum(detail.employees * weights.weight * detail.is_filled::integer) as filled_employees
    from employment_detail as detail
    inner join refilled_areas as areas using (area_id)
    inner join industry_weights as weights
        on areas.classification = weights.classification and detail.leaf = weights.code
    group by detail.area_id, weights.industry_group
),

every_group as (
    select
        areas.*,
        seed_industry_groups.industry_group,
        coalesce(weighted.employees, 0)::decimal(18, 6) as employees,
        coalesce(weighted.filled_employees, 0) as filled_employees
    from refilled_areas as areas
    cross join seed_industry_groups
    left join weighted using (area_id, industry_group)
),

shared_out as (
    select
        *,
        coalesce(
            sum(employees) filter (where is_statewide and area_type <> 'county') over batch_group, 0
        )
        * share_of(employees, sum(employees) filter (where area_type = 'county') over batch_group)
            as unassigned_employees
    from every_group
    window batch_group as (partition by batch_id, industry_group)
)

select
    load_id,
    year,
    area_fips as county_fips,
    industry_group,
    round(employees + unassigned_employees, 3) as employees,
    round(filled_employees + unassigned_employees, 3) as filled_employees,
    source_files as source
from shared_out
where area_type = 'county' and is_current
