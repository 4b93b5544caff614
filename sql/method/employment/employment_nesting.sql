-- Each loaded cell with its parent: the nearest code above it that the same area publishes.
-- Grain: area, code.
-- Interface: internal
with cells as materialized (
    select
        refilled_areas.year,
        refilled_areas.area_id,
        industry_codes.path,
        industry_codes.sector_path,
        industry_codes.is_detailed_enough,
        loaded_employment.code,
        loaded_employment.employees as reported_employees,
        loaded_employment.size_flag,
        loaded_employment.establishments
    from loaded_employment
    inner join refilled_areas using (load_id, year, classification, area_fips)
    inner join industry_codes using (classification, code)
),

ancestors as (
    select
        area_id,
        path,
        left(path, unnest(range(length(path)))) as ancestor_path
    from cells
),

parents as (
    select
        ancestors.area_id,
        ancestors.path,
        max(ancestors.ancestor_path) as parent_path
    from ancestors
    semi join cells on ancestors.area_id = cells.area_id and ancestors.ancestor_path = cells.path
    group by ancestors.area_id, ancestors.path
)

select
    cells.*,
    parents.parent_path
from cells
left join parents using (area_id, path)
