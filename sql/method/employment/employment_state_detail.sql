-- The state's employees in each detailed code, for batches that have state rows. What the state
-- file itself leaves out is spread by the typical mix.
-- Grain: batch, detailed code (leaf).
-- Interface: internal
with nearest_cells as (
    select
        areas.batch_id,
        areas.classification,
        tree.leaf,
        tree.typical_employees,
        cells.path,
        cells.remainder
    from employment_cells as cells
    inner join refilled_areas as areas using (area_id)
    inner join industry_tree as tree using (classification, path)
    where areas.area_type = 'state'
    qualify cells.path = max(cells.path) over (partition by areas.batch_id, tree.leaf)
)

select
    batch_id,
    classification,
    leaf,
    remainder * typical_employees
    / sum(exact(typical_employees)) over (partition by batch_id, path) as employees
from nearest_cells
