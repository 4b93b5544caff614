-- Loaded employment that still counts, with a row for every group of each county. Workers in no
-- one county (Census county 999) are shared out only by a load that has all 58. Those whom no
-- county's sector took go in proportion to the group's employees.
-- Grain: load, year, county, industry group.
-- Interface: internal
-- Refilled: by year
-- Materialised: so that a query of the inventory does not fill the Census cells again.
with given_groups as (
    select
        load_id,
        year,
        area_fips,
        code as industry_group,
        filled_employees,
        coalesce(source, source_file) as source
    from loaded_employment
    where classification = 'industry_group'
),

every_group as (
    select
        areas.*,
        seed_industry_groups.industry_group,
        coalesce(weighted.employees, 0)::decimal(18, 6) as employees,
        greatest(weighted.filled_employees, given_groups.filled_employees, 0) as filled_employees,
        coalesce(weighted.taken_employees, 0)::decimal(18, 6) as taken_employees,
        coalesce(given_groups.source, areas.sources) as source
    from refilled_areas as areas
    cross join seed_industry_groups
    left join employment_within_sectors as weighted using (area_id, industry_group)
    left join given_groups using (load_id, year, area_fips, industry_group)
),

shared_out as (
    select
        *,
        taken_employees + greatest(
            sum(employees) filter (where is_statewide and area_type <> 'county') over batch_group
            - sum(taken_employees) over batch_group,
            0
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
    source
from shared_out
where area_type = 'county' and is_current
