-- Where each source's gallons go by each year, with its growth: those that stay, and a row for each
-- pair that some move to. flow_share is the row's tons for each ton of the source. A permit for a
-- pair that the model lacks follows only the substitutions given for its solvent in any equipment.
-- Grain: year, row of projection_sources, EIC ended in.
-- Interface: internal
create or replace macro projection_flows(chosen_scenario, from_year, to_years) as table
    with years as (
        select year from projection_years(chosen_scenario, from_year, to_years)
    ),

    growth as (
        select
            indexes.series,
            years.year,
            interpolated(indexes.year, indexes.growth_index, years.year) as target_index,
            interpolated(indexes.year, indexes.growth_index, from_year::integer) as base_index
        from growth_indexes(chosen_scenario, from_year) as indexes
        cross join years
        group by indexes.series, years.year
    ),

    pounds_a_gallon as materialized (
        select * from pair_emission_factors(from_year)
    ),

    grown as materialized (
        select
            sources.* exclude (ef),
            years.year,
            row_number() over () as source_id,
            cells.series,
            coalesce(relative_to_base(growth.target_index, growth.base_index), 1) as growth,
            pounds_a_gallon.ef as pair_ef,
            coalesce(sources.ef, pounds_a_gallon.ef) * sources.rog_fraction as voc_lb_per_gal
        from projection_sources(from_year) as sources
        inner join pounds_a_gallon
            on sources.gai = pounds_a_gallon.gai and sources.eic = pounds_a_gallon.eic
        left join growth_cells as cells
            on
                cells.scenario = chosen_scenario
                and sources.gai = cells.gai
                and sources.industry_group = cells.industry_group
                and sources.eic = cells.eic
        cross join years
        left join growth on cells.series = growth.series and years.year = growth.year
    ),

    moves as materialized (
        select
            grown.source_id,
            ways.to_eic,
            ways.share
        from grown
        inner join pairs on grown.eic = pairs.eic
        inner join substitution_moves(chosen_scenario, from_year, to_years) as ways
            on
                grown.year = ways.year and grown.mix_year = ways.mix_year
                and grown.gai = ways.gai and grown.eic = ways.from_eic
        where ways.is_any_equipment or grown.equipment = pairs.equipment
    ),

    departures as (
        select
            source_id,
            least(round(exact_sum(share), 12), 1) as share
        from moves
        group by source_id
    )

    select
        grown.*,
        false as is_moved,
        grown.equipment as from_equipment,
        grown.solvent_group as from_solvent_group,
        grown.mix_year as since_year,
        1 - coalesce(departures.share, 0) as flow_share
    from grown
    left join departures using (source_id)
    union all by name
    select
        grown.* replace (
            pairs.eic as eic,
            pairs.equipment as equipment,
            pairs.solvent_group as solvent_group,
            pairs.rog_fraction as rog_fraction,
            taken_up.ef * pairs.rog_fraction as voc_lb_per_gal
        ),
        true as is_moved,
        grown.equipment as from_equipment,
        grown.solvent_group as from_solvent_group,
        -- These gallons are new to the pair, and have met none of its rules.
        1 as since_year,
        case
            when taken_up.ef is null or grown.pair_ef is null
                then error(
                    concat(
                        'Gallons cannot move from ', grown.eic, ' to ', pairs.eic, ': the pounds ',
                        'in a gallon are not known for both. Load the new pair with tog_lb_per_gal.'
                    )
                )
            else moves.share * share_of(taken_up.ef, grown.pair_ef)
        end as flow_share
    from grown
    inner join moves using (source_id)
    inner join pairs on moves.to_eic = pairs.eic
    inner join pounds_a_gallon as taken_up on grown.gai = taken_up.gai and pairs.eic = taken_up.eic
