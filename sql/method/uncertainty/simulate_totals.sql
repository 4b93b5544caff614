-- The mean and the 95% bounds of each total in a table of interval_terms, before local estimates.
-- The second table holds factor_distributions.
-- A total is the inner product of two lists: its tons, and a draw's multipliers. That is far faster
-- than a join and a sum, and adds in the same order on any number of threads. The lists have a slot
-- for each factor, and for each factor under each side of a rule's range. The totals of one pair
-- are a block, whose lists hold only its own few slots.
-- Grain: total_id. A total with nothing to draw is left out.
-- Units: short tons a year.
-- Interface: internal
create or replace macro simulate_totals(terms_table, distributions_table, draws, seed) as table
    with sided as (
        select
            total_id,
            concat(equipment, ' ', solvent_group) as block,
            factor_id,
            unnest(['', rule, rule]) as rule,
            unnest([0, -1, 1]) as side,
            unnest([drawn_tog_tpy, weakest_tpy, strongest_tpy]) as tog_tpy
        from query_table(terms_table)
    ),

    used as materialized (
        select
            total_id,
            block,
            factor_id,
            rule,
            side,
            exact_sum(tog_tpy) as tog_tpy,
            dense_rank() over (order by factor_id) as factor_number,
            dense_rank() over (order by rule, side) as side_number
        from sided
        where sided.tog_tpy != 0
        group by total_id, block, factor_id, rule, side
    ),

    slots as materialized (
        select distinct * exclude (total_id, tog_tpy) from used
    ),

    needed as (
        select distinct
            distributions.* exclude (factor_id),
            slots.factor_number as factor_id
        from query_table(distributions_table) as distributions
        inner join slots using (factor_id)
    ),

    sides as (
        select distinct
            rule,
            side,
            side_number
        from slots
    ),

    factor_lists as (
        select
            draw,
            list(multiplier order by factor_id) as multipliers
        from draw_factors('needed', draws, seed)
        group by draw
    ),

    side_lists as (
        select
            range as draw,
            list(
                case when side = 0 then 1 else greatest(side * rule_score(seed, range, rule), 0) end
                order by side_number
            ) as reaches
        from sides
        cross join range(1, draws + 1)
        group by range
    ),

    totals as (
        select
            total_id,
            concat(equipment, ' ', solvent_group) as block,
            exact_sum(subtracted_tog_tpy) as subtracted_tog_tpy
        from query_table(terms_table)
        group by all
        having bool_or(drawn_tog_tpy != 0 or weakest_tpy != 0)
    ),

    total_lists as (
        select
            total_id,
            block,
            subtracted_tog_tpy,
            list(coalesce(used.tog_tpy, 0) order by factor_number, side_number) as tons
        from totals
        inner join slots using (block)
        left join used using (total_id, block, factor_number, side_number)
        group by total_id, block, subtracted_tog_tpy
    ),

    block_slots as (
        select
            block,
            list(
                { 'factor': factor_number, 'side': side_number } order by factor_number, side_number
            ) as own_slots
        from slots
        group by block
    ),

    -- Lists within lists, since a join would copy each of them for every draw.
    blocks as (
        select
            own_slots,
            list(total_id order by total_id) as total_ids,
            list(tons order by total_id) as tons_lists,
            list(subtracted_tog_tpy order by total_id) as permitted
        from block_slots
        inner join total_lists using (block)
        group by block, own_slots
    ),

    draw_lists as (
        select
            blocks.*,
            list_transform(
                own_slots, lambda slot: multipliers[slot['factor']] * reaches[slot['side']]
            ) as slot_multipliers
        from factor_lists
        inner join side_lists using (draw)
        cross join blocks
    ),

    simulated as (
        select
            unnest(total_ids) as total_id,
            unnest(permitted) as subtracted_tog_tpy,
            unnest(
                list_transform(tons_lists, lambda tons: list_inner_product(tons, slot_multipliers))
            ) as drawn_tog_tpy
        from draw_lists
    )

    select
        total_id,
        exact_sum(greatest(drawn_tog_tpy - subtracted_tog_tpy, 0)) / count(*) as mean_tog_tpy,
        quantile_disc(greatest(drawn_tog_tpy - subtracted_tog_tpy, 0), [0.025, 0.975]) as bounds
    from simulated
    group by total_id
