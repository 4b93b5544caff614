-- How the rules lower each cell, date by date. Within one rule the most specific row in force wins,
-- then the latest. Between rules the one that leaves least wins. A step is credited to the row that
-- starts it, so a rule earns only what it adds to those before it. Proposed rules have steps of
-- their own: what they add to the adopted ones.
-- Grain: cell, date, adopted or proposed. Steps that change nothing are left out.
-- Units: fractions of the emissions with no rule.
-- Interface: internal
create or replace macro rule_steps(cells_table, rules_table) as table
    with distinct_cells as (
        select distinct
            cell,
            gai,
            industry_group,
            usage,
            equipment,
            solvent_group,
            voc_lb_per_gal
        from query_table(cells_table)
    ),

    matched as materialized (
        select
            cells.cell,
            book.rule_id,
            lower(book.rule) as rule,
            book.scenario is not null as is_proposed,
            book.start_date,
            book.specificity,
            book.pattern,
            book.region_count,
            1 - book.rule_effectiveness * book.rule_penetration * coalesce(
                book.control_efficiency,
                limit_efficiency(book.voc_limit_g_per_l, cells.voc_lb_per_gal)
            ) as remaining
        from distinct_cells as cells
        inner join place_rules(rules_table) as book
            on
                cells.gai = book.gai
                and coalesce(book.equipment, cells.equipment) = cells.equipment
                and coalesce(book.solvent_group, cells.solvent_group) = cells.solvent_group
                and coalesce(book.usage, cells.usage) = cells.usage
                and coalesce(book.industry_group, cells.industry_group) = cells.industry_group
    ),

    dates as (
        select
            cell,
            start_date as step_date,
            unnest(list_distinct([false, bool_or(bool_or(is_proposed)) over same_cell]))
                as with_proposed
        from matched
        group by cell, start_date
        window same_cell as (partition by cell)
    ),

    in_force as (
        select
            matched.*,
            dates.step_date,
            dates.with_proposed,
            matched.start_date < dates.step_date as is_older
        from dates
        inner join matched on dates.cell = matched.cell and dates.step_date >= matched.start_date
        where dates.with_proposed or not matched.is_proposed
        qualify matched.region_count = min(matched.region_count) over (
            partition by dates.cell, dates.step_date, dates.with_proposed, matched.rule, pattern
        )
    ),

    winners as (
        select * from in_force
        qualify row_number() over (
            partition by cell, step_date, with_proposed, rule
            order by specificity desc, start_date desc, is_proposed desc, rule_id asc
        ) = 1
    ),

    levels as (
        select
            cell,
            step_date,
            coalesce(min(remaining) filter (not with_proposed), 1) as adopted_left,
            coalesce(adopted_left - min(remaining) filter (with_proposed), 0) as proposed_gain,
            arg_min(rule_id, (is_older, remaining, rule_id)) filter (not with_proposed)
                as adopted_id,
            arg_min(rule_id, (is_older, remaining, rule_id)) filter (is_proposed) as proposed_id
        from winners
        group by cell, step_date
    ),

    changes as (
        select
            *,
            lag(adopted_left, 1, 1) over history - adopted_left as adopted_step,
            proposed_gain - lag(proposed_gain, 1, 0) over history as proposed_step,
            last_value(proposed_id ignore nulls) over history as last_proposed_id
        from levels
        window history as (partition by cell order by step_date)
    ),

    steps as (
        select
            cell,
            step_date,
            adopted_left,
            unnest([adopted_id, last_proposed_id]) as rule_id,
            unnest([adopted_step, proposed_step]) as step_share
        from changes
    )

    select * from steps
    where abs(step_share) > 1e-14
