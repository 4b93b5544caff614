-- The control that governs each cell from first_year to last_year: of those in force, the one that
-- names the most of its place, equipment and solvent, and of those alike but for their place, the
-- narrower. A tie gives two rows, which a load refuses. Cells go beyond the pairs, since
-- permits do.
-- Grain: scenario, period, region, equipment, solvent group.
-- Interface: internal
with periods as (
    select
        scenario,
        year as first_year,
        lead(year - 1, 1, 9999) over (partition by scenario order by year) as last_year
    from scenario_controls
    group by scenario, year
),

in_force as (
    select
        controls.*,
        place_named(controls.gai, controls.county_fips, controls.ab, controls.dis) as place,
        periods.first_year,
        periods.last_year
    from periods
    inner join scenario_controls as controls
        on periods.scenario = controls.scenario and periods.first_year >= controls.year
    qualify controls.year = max(controls.year) over (
        partition by
            controls.scenario, periods.first_year, place, controls.equipment, controls.solvent_group
    )
),

narrowest as (
    select
        in_force.* exclude (gai),
        places.gai
    from in_force
    inner join place_regions as places using (place)
    qualify places.region_count = min(places.region_count) over (
        partition by
            in_force.scenario, in_force.first_year, places.gai,
            in_force.equipment, in_force.solvent_group, in_force.place = ''
    )
)

select
    narrowest.scenario,
    narrowest.first_year,
    narrowest.last_year,
    narrowest.gai,
    kinds.equipment,
    solvents.solvent_group,
    narrowest.remaining_fraction,
    narrowest.source
from narrowest
inner join seed_equipment as kinds
    on coalesce(narrowest.equipment, kinds.equipment) = kinds.equipment
inner join known_solvent_groups as solvents
    on coalesce(narrowest.solvent_group, solvents.solvent_group) = solvents.solvent_group
qualify
    rank() over (
        partition by
            narrowest.scenario, narrowest.first_year,
            narrowest.gai, kinds.equipment, solvents.solvent_group
        order by
            list_count([
                nullif(narrowest.place, ''), narrowest.equipment, narrowest.solvent_group
            ]) desc
    ) = 1
