-- The share of each row's tons that each step of the rules removes. The table gives a cell, its
-- voc_lb_per_gal, a year, and since_year, whose rules its tons hold already. Only what changed
-- since then counts, and nothing does where the rules of since_year left nothing.
-- Grain: row of the table named, step. A row that no rule lowers is left out.
-- Interface: internal
create or replace macro apply_rules(tons_table, rules_table) as table
    with regions_rules as (
        select
            gai,
            list(rule_id order by rule_id) as rule_ids
        from place_rules(rules_table)
        group by gai
    ),

    -- Regions under the same rules fare alike, so one of them is worked out for all.
    alike as (
        select
            unnest(list(gai)) as gai,
            min(gai) as like_gai
        from regions_rules
        group by rule_ids
    ),

    keyed as materialized (
        select
            tons.*,
            alike.like_gai,
            hash(row(like_gai, industry_group, usage, equipment, solvent_group, voc_lb_per_gal))
                as cell
        from query_table(tons_table) as tons
        inner join alike using (gai)
    ),

    cells as materialized (
        select distinct
            cell,
            like_gai as gai,
            industry_group,
            usage,
            equipment,
            solvent_group,
            voc_lb_per_gal,
            year,
            since_year
        from keyed
    ),

    stepped as (
        select
            cells.year,
            cells.since_year,
            steps.*,
            share_of_year_from(steps.step_date, cells.year) as year_share,
            share_of_year_from(steps.step_date, cells.since_year) as since_share
        from cells
        inner join rule_steps('cells', rules_table) as steps using (cell)
    ),

    totalled as (
        select
            *,
            (sum(exact(step_share * since_share)) over same_tons)::double as since_removed
        from stepped
        window same_tons as (partition by cell, year, since_year)
    )

    select
        * exclude (like_gai, cell, since_removed),
        left_by_rules(since_removed) as since_left,
        share_of(step_share * (year_share - since_share), since_left) as removed_share
    from keyed
    inner join totalled using (cell, year, since_year)
