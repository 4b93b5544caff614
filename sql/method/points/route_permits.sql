-- Sends each row of a permit table to one subtraction pass, outside the estimate, or aside.
-- SIC decides the industry where both codes are given, since the survey was drawn by SIC.
-- Grain: that of the table named.
-- Source: Pechan 1996, Table II-1 and executive summary.
-- Interface: internal
create or replace macro route_permits(permit_table) as table
    select
        permits.*,
        case
            when permits.sic is null then naics_groups.industry_group
            else sic_groups.industry_group
        end
            as industry_group,
        case
            when not permits.is_degreasing then 'not_degreasing'
            when regions.is_offshore then 'offshore'
            when
                case
                    when permits.sic is null then naics_groups.industry_group
                    else sic_groups.industry_group
                end is null
                then 'unsurveyed_industry'
            when pairs.eic is not null then 'pair'
            when permits.found_solvent_group is not null then 'solvent'
            when permits.found_equipment is not null then 'equipment'
            else 'unspecified'
        end as route,
        -- What the pass subtracts from: an EIC, a solvent, an equipment or everything.
        coalesce(pairs.eic, permits.found_solvent_group, permits.found_equipment, 'all') as target
    from classify_permits(permit_table) as permits
    inner join regions on permits.gai = regions.gai
    left join sic_groups on permits.sic = sic_groups.sic
    left join naics_groups on permits.naics = naics_groups.naics
    left join pairs
        on
            permits.found_equipment = pairs.equipment
            and permits.found_solvent_group = pairs.solvent_group
