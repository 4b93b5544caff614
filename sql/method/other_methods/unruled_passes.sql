-- The subtraction passes as they would run with no adopted rule, since rules move the main method
-- only. With no rules loaded, the figures are those of subtraction_passes.
-- Grain: year, region, EIC.
-- Units: short tons a year.
-- Interface: internal
with demand as materialized (
    select * from point_demand
),

after_pair as (
    select
        cells.*,
        cells.gross_tog_tpy - taken_from(cells.gross_tog_tpy, demand.point_tog_tpy)
            as after_pair_tpy
    from gross_by_pair as cells
    left join demand
        on cells.year = demand.year and cells.gai = demand.gai and cells.eic = demand.target
),

after_solvent as (
    select
        cells.*,
        (sum(exact(cells.after_pair_tpy)) over pool)::double as solvent_pool_tpy,
        left_after(cells.after_pair_tpy, solvent_pool_tpy, demand.point_tog_tpy)
            as after_solvent_tpy
    from after_pair as cells
    left join demand
        on
            cells.year = demand.year and cells.gai = demand.gai
            and cells.solvent_group = demand.target
    window pool as (partition by cells.year, cells.gai, cells.solvent_group)
),

after_equipment as (
    select
        cells.*,
        (sum(exact(cells.after_solvent_tpy)) over pool)::double as equipment_pool_tpy,
        left_after(cells.after_solvent_tpy, equipment_pool_tpy, demand.point_tog_tpy)
            as after_equipment_tpy
    from after_solvent as cells
    left join demand
        on cells.year = demand.year and cells.gai = demand.gai and cells.equipment = demand.target
    window pool as (partition by cells.year, cells.gai, cells.equipment)
)

select
    cells.*,
    (sum(exact(cells.after_equipment_tpy)) over pool)::double as region_pool_tpy,
    left_after(cells.after_equipment_tpy, region_pool_tpy, demand.point_tog_tpy) as area_tog_tpy
from after_equipment as cells
left join demand on cells.year = demand.year and cells.gai = demand.gai and demand.target = 'all'
window pool as (partition by cells.year, cells.gai)
