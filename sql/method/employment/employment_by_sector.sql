-- Each area's employees by sector and group, with every employee in one area. What a county's
-- sector leaves over is also among the state's gaps, so it is taken from them, and cut where it
-- would be more than they hold.
-- Grain: area, sector, industry group.
-- Interface: internal
with weighted as (
    select
        areas.batch_id,
        areas.classification,
        areas.area_type,
        areas.is_statewide,
        detail.area_id,
        detail.sector_path,
        weights.industry_group,
        exact_sum(detail.employees * weights.weight) as employees,
        exact_sum(detail.employees * weights.weight * detail.is_filled::integer)
            as filled_employees,
        exact_sum(detail.employees * weights.weight * detail.is_among_gaps::integer) as left_over
    from employment_detail as detail
    inner join refilled_areas as areas using (area_id)
    inner join industry_weights as weights
        on areas.classification = weights.classification and detail.leaf = weights.code
    group by
        areas.batch_id, areas.classification, areas.area_type, areas.is_statewide, detail.area_id,
        detail.sector_path, weights.industry_group
),

compared as (
    select
        *,
        sum(exact(left_over)) over industry as all_left_over,
        coalesce(sum(exact(employees)) filter (where area_type = 'state') over industry, 0) as gap,
        case
            when area_type = 'state' then least(gap, all_left_over)::double
            else left_over * share_of(greatest(all_left_over - gap, 0), all_left_over)
        end as counted_twice
    from weighted
    window industry as (partition by batch_id, sector_path, industry_group)
)

select
    batch_id,
    classification,
    area_id,
    area_type,
    is_statewide,
    sector_path,
    industry_group,
    greatest(employees - counted_twice, 0) as employees,
    greatest(filled_employees - counted_twice, 0) as filled_employees
from compared
