-- Each county's employees by detailed code. A cell's remainder goes to the codes beneath it that no
-- published child covers, in proportion to the state's employees there that no county has claimed,
-- or to the typical mix if the load has no state rows.
-- Grain: area, the cell that the employees came from (path), detailed code (leaf).
-- Interface: internal
with cells as (
    select
        area_id,
        path,
        remainder,
        is_filled
    from employment_cells
    semi join refilled_areas
        on employment_cells.area_id = refilled_areas.area_id and area_type <> 'state'
    union all
    select
        area_id,
        path,
        remainder,
        true as is_filled
    from employment_state_gaps
),

beneath as (
    select
        areas.batch_id,
        cells.*,
        tree.code,
        tree.leaf,
        tree.typical_employees,
        cells.path = max(cells.path) over (partition by cells.area_id, tree.leaf) as is_open
    from cells
    inner join refilled_areas as areas using (area_id)
    inner join industry_tree as tree using (classification, path)
),

-- If children cover every code, the remainder is the publisher's noise and all the codes share it.
candidates as materialized (
    select *
    from beneath
    where remainder > 0
    qualify is_open or not bool_or(is_open) over (partition by area_id, path)
),

claimed as (
    select
        batch_id,
        leaf,
        exact_sum(remainder) as employees
    from candidates
    where code = leaf
    group by batch_id, leaf
),

pulls as (
    select
        candidates.*,
        case
            when state_detail.employees is null then candidates.typical_employees
            -- The small second term decides where the state has nothing left to claim.
            else
                greatest(state_detail.employees - coalesce(claimed.employees, 0), 0)
                + candidates.typical_employees / 1e9
        end as pull
    from candidates
    left join employment_state_detail as state_detail using (batch_id, leaf)
    left join claimed using (batch_id, leaf)
)

select
    area_id,
    path,
    leaf,
    is_filled,
    remainder * exact(pull) / sum(exact(pull)) over (partition by area_id, path) as employees
from pulls
