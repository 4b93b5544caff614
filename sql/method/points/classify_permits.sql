-- Says what each row of a permit table is. Equipment and solvent come from their own columns, else
-- the EIC, else the SCC; a loaded code mapping takes the place of the seeded meaning of its code.
-- Grain: that of the table named.
-- Interface: internal
create or replace macro classify_permits(permit_table) as table
    select
        permits.*,
        coalesce(
            permits.equipment,
            case
                when by_eic.eic is null then coalesce(added.equipment, processes.equipment)
                else by_eic.equipment
            end,
            case
                when by_scc.scc is null then scc_codes.equipment
                else by_scc.equipment
            end
        ) as found_equipment,
        coalesce(
            permits.solvent_group,
            case
                when by_eic.eic is null then coalesce(added.solvent_group, materials.solvent_group)
                else by_eic.solvent_group
            end,
            case
                when by_scc.scc is null then scc_codes.solvent_group
                else by_scc.solvent_group
            end
        ) as found_solvent_group,
        coalesce(
            coalesce(
                permits.equipment, permits.solvent_group, by_eic.equipment, by_eic.solvent_group
            ) is not null
            or starts_with(permits.eic, '220-')
            or (
                permits.eic is null
                and (
                    permits.scc[:6] in ('401002', '401003')
                    or coalesce(by_scc.equipment, by_scc.solvent_group) is not null
                )
            ),
            false
        ) as is_degreasing
    from query_table(permit_table) as permits
    left join current_code_mappings as by_eic on permits.eic = by_eic.eic
    left join current_code_mappings as by_scc on permits.scc = by_scc.scc
    left join pairs as added on permits.eic = added.eic and added.load_id is not null
    left join seed_eic_processes as processes on permits.eic[:7] = '220-' || processes.eic_process
    left join seed_eic_materials as materials
        on
            case when starts_with(permits.eic, '220-') then permits.eic[9:12] end
            = materials.eic_material
    left join seed_scc_codes as scc_codes on permits.scc = scc_codes.scc
