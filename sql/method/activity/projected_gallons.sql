-- The gallons evaporated behind a projection's area tons. They take the steps of projection_steps,
-- but VOC limits leave them alone, and a substitution moves them gallon for gallon.
-- Grain: region, EIC. A cell with no area source has no row.
-- Units: gallons a year; null where a local estimate's pounds in a gallon are unknown.
-- Interface: internal
create or replace macro projected_gallons(chosen_scenario, from_year, to_year) as table
    with flows as materialized (
        select
            source_id,
            is_modelled,
            is_moved,
            year,
            since_year,
            gai,
            industry_group,
            usage,
            eic,
            equipment,
            solvent_group,
            from_equipment,
            from_solvent_group,
            0 as voc_lb_per_gal,
            pair_ef,
            mix_tog_tpy * growth * flow_share * relative_to_base(target_fraction, base_fraction)
                as unruled_tog_tpy
        from projection_steps(chosen_scenario, from_year, [to_year])
        where source_type = 'area'
    ),

    book as (  -- noqa: ST03
        select * from gallon_rules
        where scenario is null or scenario = chosen_scenario
    ),

    effects as (
        select
            source_id,
            is_moved,
            eic,
            exact_sum(removed_share) as removed,
            min(since_left) as since_left
        from apply_rules('flows', 'book')
        group by source_id, is_moved, eic
    ),

    -- Gallons for each ton of a source: by its factor, or as in the local estimate's cell.
    factor_rates as (
        select
            gai,
            industry_group,
            usage,
            eic,
            1 / pounds_to_tons(ef) as gal_per_ton
        from gross_emissions
        where year = from_year::integer and gross_tog_tpy > 0
    ),

    local_rates as (
        select
            gai,
            eic,
            gallons.area_gal / local_cells.area_tog_tpy as gal_per_ton
        from local_cells
        inner join gallons_by_pair as gallons using (year, gai, eic)
        where year = from_year::integer and local_cells.area_tog_tpy > 0
    ),

    parts as (
        select
            flows.gai,
            flows.eic,
            left_by_rules(effects.removed) as own_left,
            left_by_rules(origins.removed) as source_left,
            flows.unruled_tog_tpy
            * case when flows.is_modelled then modelled.gal_per_ton else stated.gal_per_ton end
            * case
                when flows.is_moved
                    then
                        share_of(flows.pair_ef, taken_up.ef)
                        * least(source_left, own_left / coalesce(nullif(origins.since_left, 0), 1))
                else own_left
            end as area_gal
        from flows
        inner join pairs as left_pairs
            on
                flows.from_equipment = left_pairs.equipment
                and flows.from_solvent_group = left_pairs.solvent_group
        inner join pair_emission_factors(from_year) as taken_up
            on flows.gai = taken_up.gai and flows.eic = taken_up.eic
        left join effects
            on
                flows.source_id = effects.source_id and flows.is_moved = effects.is_moved
                and flows.eic = effects.eic
        left join effects as origins on flows.source_id = origins.source_id and not origins.is_moved
        left join factor_rates as modelled
            on
                flows.gai = modelled.gai and flows.industry_group = modelled.industry_group
                and flows.usage = modelled.usage and left_pairs.eic = modelled.eic
        left join local_rates as stated on flows.gai = stated.gai and left_pairs.eic = stated.eic
    )

    select
        gai,
        eic,
        case when count(area_gal) = count(*) then exact_sum(area_gal) end as area_gal
    from parts
    group by gai, eic
