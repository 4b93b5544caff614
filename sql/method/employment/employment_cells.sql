-- Each loaded cell with withheld values estimated, and its remainder: the employees that none of
-- its published children holds. Remainders do not overlap, so their sum counts each employee once.
-- Grain: area, code.
-- Interface: internal
-- Refilled: by year
-- Materialised: three later steps read it.
with recursive cells as materialized (
    select * from employment_nesting
),

reported_children as (
    select
        area_id,
        parent_path as path,
        exact_sum(reported_employees) as employees
    from cells
    group by area_id, parent_path
),

-- What stands in for a size flag where there is none: the area's employees per establishment.
establishment_sizes as (
    select
        area_id,
        share_of(exact_sum(reported_employees), exact_sum(establishments)) as employees
    from cells
    where reported_employees is not null
    group by area_id
),

withheld as materialized (
    select
        cells.area_id,
        cells.path,
        cells.parent_path,
        coalesce(reported_children.employees, 0) as in_reported_children,
        coalesce(flags.least_employees, 0) as flag_least,
        flags.most_employees as flag_most,
        coalesce(
            flags.most_employees - flags.least_employees,
            flags.least_employees,
            2 * greatest(cells.establishments, 1) * greatest(establishment_sizes.employees, 1)
        ) as span
    from cells
    left join reported_children using (area_id, path)
    left join establishment_sizes using (area_id)
    left join seed_size_flags as flags using (size_flag)
    where cells.reported_employees is null
),

-- Upward: a withheld cell holds at least what its children do. Six passes reach the top.
floors as (
    select
        area_id,
        path,
        parent_path,
        greatest(flag_least, in_reported_children) as least_employees,
        0 as pass
    from withheld
    union all
    select
        withheld.area_id,
        withheld.path,
        withheld.parent_path,
        greatest(
            withheld.flag_least,
            withheld.in_reported_children + coalesce(exact_sum(floors.least_employees), 0)
        ) as least_employees,
        previous.pass + 1 as pass
    from withheld
    inner join floors as previous using (area_id, path)
    left join floors on withheld.area_id = floors.area_id and withheld.path = floors.parent_path
    where previous.pass < 6
    group by
        withheld.area_id, withheld.path, withheld.parent_path,
        withheld.flag_least, withheld.in_reported_children, previous.pass
),

bounds as (
    select
        withheld.area_id,
        withheld.path,
        withheld.parent_path,
        floors.least_employees,
        greatest(coalesce(withheld.flag_most, 'infinity'::double) - floors.least_employees, 0)
            as headroom,
        least(withheld.span, headroom) as span
    from withheld
    inner join floors using (area_id, path)
    where floors.pass = 6
),

-- A withheld cell with no parent and no size flag has the state's cell for a parent, if there is
-- one. Its siblings are the other counties, and they share by establishments. A cell is
-- withheld when one employer dominates it, so omitted establishments get no more than usual.
under_state as materialized (
    select
        bounds.area_id,
        bounds.path,
        bounds.least_employees,
        bounds.headroom,
        cells.establishments as span,
        leftovers.state_area_id as parent_area_id,
        bounds.path as parent_path,
        leftovers.reported_employees as in_reported_siblings,
        sum(exact(bounds.least_employees)) over family as family_least,
        sum(exact(cells.establishments)) over family as family_span,
        leftovers.withheld_part,
        leftovers.omitted_employees
    from bounds
    inner join cells using (area_id, path)
    inner join employment_state_leftovers as leftovers using (area_id, code)
    where bounds.parent_path is null
    window family as (partition by leftovers.state_area_id, bounds.path)
),

siblings as materialized (
    select * from under_state
    union all by name
    select
        bounds.*,
        bounds.area_id as parent_area_id,
        1 as withheld_part,
        coalesce(reported.employees, 0) as in_reported_siblings,
        sum(exact(bounds.least_employees)) over family as family_least,
        sum(exact(bounds.span)) over family as family_span
    from bounds
    anti join under_state using (area_id, path)
    left join reported_children as reported
        on bounds.area_id = reported.area_id and bounds.parent_path = reported.path
    window family as (partition by bounds.area_id, bounds.parent_path)
),

-- Downward: withheld siblings share what their parent leaves, each as far into its range as the
-- others. With no parent a cell takes the middle of its range.
estimates as (
    select
        cells.area_id,
        cells.path,
        coalesce(cells.reported_employees, siblings.least_employees + siblings.span / 2)
            as employees
    from cells
    left join siblings using (area_id, path)
    where cells.reported_employees is not null or siblings.parent_path is null
    union all
    select
        siblings.area_id,
        siblings.path,
        withheld_share(
            greatest(
                (estimates.employees - siblings.in_reported_siblings) * siblings.withheld_part,
                estimates.employees - siblings.in_reported_siblings - siblings.omitted_employees,
                0
            ),
            siblings.least_employees, siblings.family_least,
            siblings.span, siblings.family_span, siblings.headroom
        ) as employees
    from siblings
    inner join estimates
        on siblings.parent_area_id = estimates.area_id and siblings.parent_path = estimates.path
),

estimated as materialized (
    select * from cells inner join estimates using (area_id, path)
),

children as (
    select
        area_id,
        parent_path as path,
        exact_sum(employees) as employees
    from estimated
    group by area_id, parent_path
)

select
    estimated.year,
    estimated.area_id,
    estimated.code,
    estimated.path,
    estimated.parent_path,
    estimated.sector_path,
    estimated.establishments,
    estimated.reported_employees,
    estimated.employees,
    coalesce(children.employees, 0) as in_children,
    greatest(round(estimated.employees - in_children, 6), 0) as remainder,
    estimated.reported_employees is null or not estimated.is_detailed_enough as is_filled
from estimated
left join children using (area_id, path)
