-- The four passes, each taking from a cell's ruled_tog_tpy what the passes before it left: by pair,
-- by solvent, by equipment, then from everything. Nothing goes below zero, and nothing is carried
-- to a later pass. The second table has the columns of point_demand.
-- Grain: year, region, EIC. A pool is all that a pass can draw on for the cell's target.
-- Units: short tons a year.
-- Interface: internal
create or replace macro subtract_permits(cells_table, demand_table) as table
    with demand as materialized (
        select * from query_table(demand_table)
    ),

    after_pair as (
        select
            cells.*,
            cells.ruled_tog_tpy - taken_from(cells.ruled_tog_tpy, demand.point_tog_tpy)
                as after_pair_tpy
        from query_table(cells_table) as cells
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
            on
                cells.year = demand.year and cells.gai = demand.gai
                and cells.equipment = demand.target
        window pool as (partition by cells.year, cells.gai, cells.equipment)
    )

    select
        cells.*,
        (sum(exact(cells.after_equipment_tpy)) over pool)::double as region_pool_tpy,
        left_after(cells.after_equipment_tpy, region_pool_tpy, demand.point_tog_tpy)
            as area_tog_tpy
    from after_equipment as cells
    left join demand
        on cells.year = demand.year and cells.gai = demand.gai and demand.target = 'all'
    window pool as (partition by cells.year, cells.gai)
