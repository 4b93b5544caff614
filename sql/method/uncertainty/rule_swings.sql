-- How far each figure moves when the adopted rules are at the least and at the most effective that
-- their ranges allow. It goes by the name of the last rule with a range to have lowered it.
-- The table gives what apply_rules reads, with gross_tog_tpy and ruled_tog_tpy.
-- Grain: region, industry group, usage, EIC. A figure that does not move is left out.
-- Units: short tons a year.
-- Interface: internal
create or replace macro rule_swings(figures_table) as table
    with adopted as materialized (
        select
            *,
            coalesce(rule_effectiveness_low < rule_effectiveness_high, false) as has_range
        from rule_book
        where scenario is null
    ),

    in_reach as materialized (
        select * from query_table(figures_table)
        where
            gross_tog_tpy > 0
            and gai in (
                select placed.gai from place_rules('adopted') as placed
                where placed.has_range
            )
    ),

    weakest as (
        select
            * exclude (rule_effectiveness),
            coalesce(rule_effectiveness_low, rule_effectiveness) as rule_effectiveness
        from adopted
    ),

    strongest as (
        select
            * exclude (rule_effectiveness),
            coalesce(rule_effectiveness_high, rule_effectiveness) as rule_effectiveness
        from adopted
    ),

    steps as (
        select
            *,
            removed_share as weakest_share
        from apply_rules('in_reach', 'weakest')
        union all by name
        select
            *,
            removed_share as strongest_share
        from apply_rules('in_reach', 'strongest')
    ),

    swings as (
        select
            steps.gai,
            steps.industry_group,
            steps.usage,
            steps.eic,
            arg_max(
                adopted.rule,
                (steps.year_share > 0, adopted.has_range, steps.step_date, steps.rule_id)
            ) as rule,
            gross_tog_tpy * left_by_rules(exact_sum(weakest_share)) - ruled_tog_tpy as weakest_tpy,
            gross_tog_tpy * left_by_rules(exact_sum(strongest_share)) - ruled_tog_tpy
                as strongest_tpy
        from steps
        inner join adopted using (rule_id)
        group by
            steps.gai, steps.industry_group, steps.usage, steps.eic, gross_tog_tpy, ruled_tog_tpy
    )

    select * from swings
    where abs(weakest_tpy) + abs(strongest_tpy) > 1e-10
