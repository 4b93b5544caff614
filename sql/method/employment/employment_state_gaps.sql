-- Employees whom the state reports and no county does, placed as new cells in the counties that
-- publish nothing for the industry. Those who fit in none stay under the state's area, as workers
-- in no one county. Only a batch with all 58 counties has any.
-- Grain: area, path.
-- Interface: internal
with county_cells as materialized (
    select
        areas.batch_id,
        areas.area_type,
        cells.area_id,
        cells.path,
        cells.remainder
    from employment_cells as cells
    inner join refilled_areas as areas using (area_id)
    where areas.is_statewide and areas.area_type <> 'state'
),

by_code as (
    select
        batch_id,
        path,
        exact_sum(remainder) as employees
    from county_cells
    group by batch_id, path
),

-- The state and the counties are compared at the broadest code that any county publishes.
branches as (
    select
        state_detail.batch_id,
        state_detail.employees,
        coalesce(min(by_code.path), max(tree.path)) as path
    from employment_state_detail as state_detail
    inner join industry_tree as tree using (classification, leaf)
    left join by_code using (batch_id, path)
    where state_detail.batch_id in (select county_cells.batch_id from county_cells)
    group by state_detail.batch_id, state_detail.leaf, state_detail.employees
),

state_totals as (
    select
        batch_id,
        path,
        exact_sum(employees) as employees
    from branches
    group by batch_id, path
),

gaps as (
    select
        state_totals.batch_id,
        state_totals.path,
        round(state_totals.employees - coalesce(exact_sum(by_code.employees), 0), 6) as employees
    from state_totals
    left join by_code
        on state_totals.batch_id = by_code.batch_id and starts_with(by_code.path, state_totals.path)
    group by state_totals.batch_id, state_totals.path, state_totals.employees
),

counties as (
    select
        batch_id,
        area_id,
        exact_sum(remainder) as employees,
        -- An omitted cell has at most two establishments, so it grows more slowly than its county.
        pow(exact_sum(remainder) + 1, 0.75)::decimal(18, 6) as pull
    from county_cells
    where area_type = 'county'
    group by batch_id, area_id
),

-- The cap keeps a statewide employer out of the few tiny counties that lack its industry.
placed as materialized (
    select
        gaps.batch_id,
        counties.area_id,
        gaps.path,
        least(
            gaps.employees * counties.pull
            / sum(counties.pull) over (partition by gaps.batch_id, gaps.path),
            0.05 * counties.employees
        ) as remainder
    from gaps
    inner join counties using (batch_id)
    anti join county_cells
        on counties.area_id = county_cells.area_id and gaps.path = county_cells.path
    where gaps.employees > 0
)

select
    area_id,
    path,
    remainder
from placed
union all
select
    states.area_id,
    gaps.path,
    round(gaps.employees - coalesce(exact_sum(placed.remainder), 0), 6) as remainder
from gaps
inner join refilled_areas as states using (batch_id)
left join placed using (batch_id, path)
where states.area_type = 'state' and gaps.employees > 0
group by states.area_id, gaps.path, gaps.employees
