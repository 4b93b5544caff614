-- The share of a mix year's gallons that takes each way out of a pair by a later year. What had
-- left by the mix year is in the mix already, whichever way it went, and is neither moved again nor
-- moved back. The ways that have grown since share what is newly gone.
-- Grain: year, mix year, region, pair left, pair taken up.
-- Interface: internal
create or replace macro substitution_moves(chosen_scenario, from_year, to_years) as table
    with mix_years as (
        select factor_year as mix_year from factor_sets
        union
        select from_year::integer as mix_year
    ),

    spans as (
        select
            unnest(list_distinct(to_years::integer[])) as year,
            mix_year
        from mix_years
    ),

    shares as (
        select
            spans.year,
            spans.mix_year,
            moves.gai,
            moves.from_eic,
            moves.to_eic,
            bool_or(spans.year between first_year and last_year and moves.is_any_equipment)
                as is_any_equipment,
            max(case when spans.mix_year between first_year and last_year then share else 0 end)
                as gone_share,
            max(case when spans.year between first_year and last_year then share else 0 end)
                as later_share,
            greatest(later_share - gone_share, 0) as gain
        from spans
        cross join substitution_periods as moves
        where moves.scenario = chosen_scenario and spans.year > spans.mix_year
        group by spans.year, spans.mix_year, moves.gai, moves.from_eic, moves.to_eic
    ),

    totalled as (
        select
            *,
            (sum(exact(gone_share)) over same_pair)::double as all_gone,
            (sum(exact(later_share)) over same_pair)::double as all_later,
            (sum(exact(gain)) over same_pair)::double as all_gain
        from shares
        window same_pair as (partition by year, mix_year, gai, from_eic)
    )

    select
        year,
        mix_year,
        gai,
        from_eic,
        to_eic,
        is_any_equipment,
        gain / all_gain * (all_later - all_gone) / (greatest(all_later, 1) - all_gone) as share
    from totalled
    where gain > 0 and all_later > all_gone
