-- Employees whom the state reports in an industry and no county does, placed as new cells in the
-- counties that publish nothing for it. The others stay under the state's area: they are in what a
-- county's sector leaves over, or in no one county. Only a batch with all 58 counties has any.
-- Grain: area, path.
-- Interface: internal
with county_cells as materialized (
    select
        areas.batch_id,
        areas.area_type,
        cells.area_id,
        cells.path,
        cells.sector_path,
        cells.remainder,
        -- Sector rows say where the state's employees are, and leave their number as it was.
        cells.path <> cells.sector_path or not areas.is_compared_in_detail as is_compared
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
    where is_compared
    group by batch_id, path
),

-- The state and the counties are compared at the broadest code that any county publishes.
branches as (
    select
        state_detail.batch_id,
        state_detail.employees,
        coalesce(min(by_code.path), max(tree.path)) as branch_path,
        left(max(tree.leaf_sector_path), length(branch_path)) as sector_path
    from employment_state_detail as state_detail
    inner join industry_tree as tree using (classification, leaf)
    left join by_code using (batch_id, path)
    where state_detail.batch_id in (select county_cells.batch_id from county_cells)
    group by state_detail.batch_id, state_detail.leaf, state_detail.employees
),

state_totals as (
    select
        batch_id,
        branch_path as path,
        sector_path,
        exact_sum(employees) as employees
    from branches
    group by batch_id, branch_path, sector_path
),

gaps as (
    select
        state_totals.batch_id,
        state_totals.path,
        state_totals.sector_path,
        round(state_totals.employees - coalesce(exact_sum(by_code.employees), 0), 6) as employees
    from state_totals
    left join by_code
        on state_totals.batch_id = by_code.batch_id and starts_with(by_code.path, state_totals.path)
    group by
        state_totals.batch_id, state_totals.path, state_totals.sector_path, state_totals.employees
),

counties as (
    select
        batch_id,
        area_id,
        coalesce(exact_sum(case when is_compared then remainder end), exact_sum(remainder))
            as employees,
        -- An omitted cell has at most two establishments, so it grows more slowly than its county.
        pow(employees + 1, 0.75)::decimal(18, 6) as pull
    from county_cells
    where area_type = 'county'
    group by batch_id, area_id
),

-- The cap keeps a statewide employer out of the few tiny counties that lack its industry.
offered as (
    select
        gaps.batch_id,
        counties.area_id,
        gaps.path,
        gaps.sector_path,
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
),

-- Where other counties publish a sector, one with no row in it has at most two establishments.
omitted_sectors as (
    select
        counties.area_id,
        sectors.sector_path,
        2 * sectors.employees / sectors.establishments as most_employees
    from employment_cells as sectors
    inner join refilled_areas as states using (area_id)
    inner join counties using (batch_id)
    semi join county_cells as others
        on states.batch_id = others.batch_id and sectors.path = others.path
    anti join county_cells as own
        on counties.area_id = own.area_id and sectors.path = own.sector_path
    where
        states.area_type = 'state' and sectors.path = sectors.sector_path and sectors.path <> ''
        and sectors.establishments > 0
),

broad_cells as (
    select * from county_cells
    where not is_compared
),

placed as materialized (
    select
        offered.batch_id,
        offered.area_id,
        offered.path,
        offered.remainder * least(
            1,
            omitted_sectors.most_employees / nullif(
                sum(exact(offered.remainder))
                    over (partition by offered.area_id, offered.sector_path),
                0
            )
        ) as remainder
    from offered
    left join omitted_sectors using (area_id, sector_path)
    anti join broad_cells
        on offered.area_id = broad_cells.area_id and starts_with(offered.path, broad_cells.path)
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
