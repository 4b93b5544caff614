-- The share of each row's tons that each step of the rules removes. The table gives a cell, its
-- voc_lb_per_gal, a year, and since_year, whose rules its tons hold already. Only what changed
-- since then counts, and nothing does where the rules of since_year left nothing.
-- Grain: row of the table named, step. A row that no rule lowers is left out.
-- Interface: internal
create or replace macro apply_rules(tons_table, rules_table) as table
    with keyed as materialized (
        select
            *,
            row_number() over () as tons_row,
            hash(row(gai, industry_group, usage, equipment, solvent_group, voc_lb_per_gal)) as cell
        from query_table(tons_table)
    ),

    stepped as (
        select
            keyed.* exclude (cell),
            steps.* exclude (cell),
            share_of_year_from(steps.step_date, keyed.year) as year_share,
            share_of_year_from(steps.step_date, keyed.since_year) as since_share
        from keyed
        inner join rule_steps('keyed', rules_table) as steps using (cell)
    ),

    totalled as (
        select
            *,
            (sum(exact(step_share * since_share)) over (partition by tons_row))::double
                as since_removed
        from stepped
    )

    select
        * exclude (tons_row, since_removed),
        left_by_rules(since_removed) as since_left,
        share_of(step_share * (year_share - since_share), since_left) as removed_share
    from totalled
