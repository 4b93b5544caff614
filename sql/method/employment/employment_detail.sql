-- Each county's employees by detailed code. A cell's remainder goes to the codes beneath it that no
-- published child covers, in proportion to the state's employees there that no county has claimed,
-- or to the typical mix if the load has no state rows. A sector's remainder follows the state's
-- gaps where it is among them, so those employees stand here twice: see employment_by_sector.
-- Grain: area, the cell that the employees came from (path), detailed code (leaf).
-- Interface: internal
with cells as materialized (
    select
        area_id,
        path,
        remainder,
        is_filled,
        path = sector_path as is_broad
    from employment_cells
    semi join refilled_areas
        on employment_cells.area_id = refilled_areas.area_id and area_type <> 'state'
    union all
    select
        area_id,
        path,
        remainder,
        true as is_filled,
        false as is_broad
    from employment_state_gaps
),

-- The narrowest published cell over each detailed code.
narrowest as (
    select
        cells.area_id,
        tree.leaf,
        max(cells.path) as path
    from cells
    inner join refilled_areas using (area_id)
    inner join industry_tree as tree using (classification, path)
    group by cells.area_id, tree.leaf
),

beneath as materialized (
    select
        areas.batch_id,
        areas.area_type,
        areas.is_compared_in_detail and cells.is_broad as follows_gaps,
        cells.*,
        tree.code,
        tree.leaf,
        tree.leaf_sector_path,
        tree.typical_employees,
        cells.path = narrowest.path as is_open
    from cells
    inner join refilled_areas as areas using (area_id)
    inner join industry_tree as tree using (classification, path)
    inner join narrowest using (area_id, leaf)
    where cells.remainder > 0
),

uncovered as (
    select * from beneath
    where is_open
),

-- If children cover every code, the remainder is the publisher's noise and all the codes share it.
candidates as materialized (
    select * from uncovered
    union all
    select * from beneath
    anti join uncovered using (area_id, path)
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

pulls as materialized (
    select
        candidates.*,
        candidates.follows_gaps and state_detail.employees is not null as is_among_gaps,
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
),

gaps as (
    select
        batch_id,
        leaf,
        remainder * exact(pull) / sum(exact(pull)) over (partition by area_id, path) as employees
    from pulls
    where area_type = 'state'
),

final_pulls as (
    select
        pulls.* exclude (pull),
        case
            when pulls.is_among_gaps
                then coalesce(gaps.employees, 0) + pulls.typical_employees / 1e9
            else pulls.pull
        end as pull
    from pulls
    left join gaps using (batch_id, leaf)
)

select
    area_id,
    path,
    leaf,
    leaf_sector_path as sector_path,
    is_filled,
    is_among_gaps,
    remainder * exact(pull) / sum(exact(pull)) over (partition by area_id, path) as employees
from final_pulls
