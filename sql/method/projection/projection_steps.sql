-- Each source's tons after each step: growth, then substitution, then control, so that gallons
-- meet the rules of the pair that they end in. Gallons that change pair get a row of their own.
-- Grain: year, row of projection_sources, EIC ended in.
-- Units: short tons a year.
-- Source: BAAQMD section 6.19.5, projected = growth x control x base.
-- Interface: internal
create or replace macro projection_steps(chosen_scenario, from_year, to_years) as table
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

    grown as (
        select
            sources.*,
            years.year,
            seed_regions.dis,
            sources.tog_tpy * coalesce(relative_to_base(growth.target_index, growth.base_index), 1)
                as grown_tog_tpy
        from projection_sources(from_year) as sources
        inner join seed_regions on sources.gai = seed_regions.gai
        left join growth_cells as cells
            on
                cells.scenario = chosen_scenario
                and seed_regions.county_fips = cells.county_fips
                and sources.industry_group = cells.industry_group
                and sources.eic = cells.eic
        cross join years
        left join growth on cells.series = growth.series and years.year = growth.year
        where sources.tog_tpy > 0 or sources.displaced_tpy > 0
    ),

    moves as (
        select
            moves.*,
            pairs.equipment,
            pairs.solvent_group
        from substitution_moves(chosen_scenario, from_year, to_years) as moves
        inner join pairs on moves.from_eic = pairs.eic
    ),

    departures as (
        select
            year,
            mix_year,
            dis,
            equipment,
            solvent_group,
            least(round(exact_sum(share), 12), 1) as share
        from moves
        group by all
    ),

    pounds_a_gallon as (
        select * from pair_emission_factors(from_year)
    ),

    substituted as (
        select
            grown.*,
            grown.grown_tog_tpy * (1 - coalesce(departures.share, 0)) as substituted_tog_tpy
        from grown
        left join departures using (year, mix_year, dis, equipment, solvent_group)
        union all by name
        select
            grown.* exclude (
                eic, equipment, solvent_group, tog_tpy, grown_tog_tpy, displaced_tpy
            ),
            pairs.eic,
            pairs.equipment,
            pairs.solvent_group,
            0 as tog_tpy,
            0 as grown_tog_tpy,
            0 as displaced_tpy,
            grown.grown_tog_tpy * moves.share * share_of(new_solvent.ef, old_solvent.ef)
                as substituted_tog_tpy
        from grown
        inner join moves using (year, mix_year, dis, equipment, solvent_group)
        inner join pairs on moves.to_eic = pairs.eic
        inner join pounds_a_gallon as old_solvent
            on grown.gai = old_solvent.gai and moves.from_eic = old_solvent.eic
        inner join pounds_a_gallon as new_solvent
            on grown.gai = new_solvent.gai and moves.to_eic = new_solvent.eic
    ),

    controls as (
        select
            years.year,
            rules.dis,
            rules.equipment,
            rules.solvent_group,
            min(
                case
                    when years.year between rules.first_year and rules.last_year
                        then rules.remaining_fraction
                    else 1
                end
            ) as target_fraction,
            min(
                case
                    when from_year::integer between rules.first_year and rules.last_year
                        then rules.remaining_fraction
                    else 1
                end
            ) as base_fraction
        from control_periods as rules
        cross join years
        where rules.scenario = chosen_scenario
        group by all
    )

    select
        substituted.* rename (tog_tpy as base_tog_tpy),
        substituted.substituted_tog_tpy
        * coalesce(relative_to_base(controls.target_fraction, controls.base_fraction), 1)
            as projected_tog_tpy
    from substituted
    left join controls using (year, dis, equipment, solvent_group)
