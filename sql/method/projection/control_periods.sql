-- The control rule that governs each cell from first_year to last_year: of those in force, the one
-- that names the most of its district, equipment and solvent. A tie gives two rows, which a load
-- refuses. Cells go beyond the 32 pairs, since permits do.
-- Grain: scenario, period, district, equipment, solvent group.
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
        rules.*,
        periods.first_year,
        periods.last_year
    from periods
    inner join scenario_controls as rules
        on periods.scenario = rules.scenario and periods.first_year >= rules.year
    qualify rules.year = max(rules.year) over (
        partition by
            rules.scenario, periods.first_year, rules.dis, rules.equipment, rules.solvent_group
    )
)

select
    in_force.scenario,
    in_force.first_year,
    in_force.last_year,
    districts.dis,
    kinds.equipment,
    solvents.solvent_group,
    in_force.remaining_fraction,
    in_force.source
from in_force
inner join seed_districts as districts on coalesce(in_force.dis, districts.dis) = districts.dis
inner join seed_equipment as kinds
    on coalesce(in_force.equipment, kinds.equipment) = kinds.equipment
inner join seed_solvent_groups as solvents
    on coalesce(in_force.solvent_group, solvents.solvent_group) = solvents.solvent_group
qualify
    rank() over (
        partition by
            in_force.scenario, in_force.first_year,
            districts.dis, kinds.equipment, solvents.solvent_group
        order by list_count([in_force.dis, in_force.equipment, in_force.solvent_group]) desc
    ) = 1
