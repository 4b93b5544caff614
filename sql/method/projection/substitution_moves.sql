-- The share of a mix year's gallons that takes each way out of a pair by a later year. What had
-- moved by the mix year is in the mix already, and is neither moved again nor moved back.
-- Grain: year, mix year, district, pair left, pair taken up.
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
            rules.dis,
            rules.from_eic,
            rules.to_eic,
            max(case when spans.mix_year between first_year and last_year then share else 0 end)
                as gone_share,
            greatest(
                max(case when spans.year between first_year and last_year then share else 0 end)
                - gone_share,
                0
            ) as new_share
        from spans
        cross join substitution_periods as rules
        where rules.scenario = chosen_scenario and spans.year > spans.mix_year
        group by spans.year, spans.mix_year, rules.dis, rules.from_eic, rules.to_eic
    )

    select
        year,
        mix_year,
        dis,
        from_eic,
        to_eic,
        new_share / greatest(
            1 - sum(exact(gone_share)) over same_pair, sum(exact(new_share)) over same_pair
        )::double as share
    from shares
    window same_pair as (partition by year, mix_year, dis, from_eic)
    qualify new_share > 0
