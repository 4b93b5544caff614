-- The tons that each rule and control removes between the base year and a list of years. They add
-- up to the rules_tpy and control_tpy of projected_changes, with the sign turned. A proposed rule
-- earns only what it adds to the adopted ones, and a control acts on what the rules leave.
-- Grain: year, region, EIC, source type, row of a rule or control. An unnamed control goes by its
-- file and row.
-- Units: short tons a year; cost_usd is a year's ROG removed times usd_per_ton.
-- Interface: public
create or replace macro projected_credits(scenario_name, base_year, target_years) as table
    with steps as materialized (
        select * from projection_steps(scenario_name, base_year, target_years)
        where source_type != 'replaced'
    ),

    shares as (
        select
            *,
            unnest(rule_shares) as step
        from steps
        union all by name
        -- What the base year's figure holds already.
        select
            steps.*,
            { 'rule_id': removals.rule_id, 'share': -removals.removed_share } as step
        from steps
        inner join rule_removals as removals using (gai, industry_group, usage, eic)
        where removals.year = base_year::integer and steps.is_modelled and not steps.is_moved
    ),

    controls as (
        select distinct
            source,
            rule,
            usd_per_ton
        from scenario_controls
        where scenario = scenario_name
    ),

    measures as (
        select
            shares.year,
            shares.gai,
            shares.eic,
            shares.source_type,
            shares.rog_fraction,
            book.rule,
            case when book.scenario is null then 'adopted rule' else 'proposed rule' end as measure,
            book.usd_per_ton,
            book.source,
            shares.step['share'] * case
                when is_moved
                    then share_of(substituted_tog_tpy - uncontrolled_tog_tpy, 1 - own_left)
                else mix_tog_tpy * growth
            end as removed_tog_tpy
        from shares
        inner join rule_book as book on shares.step['rule_id'] = book.rule_id
        union all by name
        select
            steps.year,
            steps.gai,
            steps.eic,
            steps.source_type,
            steps.rog_fraction,
            coalesce(controls.rule, steps.control) as rule,
            'control' as measure,
            controls.usd_per_ton,
            steps.control as source,
            uncontrolled_tog_tpy - projected_tog_tpy as removed_tog_tpy
        from steps
        inner join controls on steps.control = controls.source
    )

    select
        scenario_name::varchar as scenario,
        base_year::integer as base_year,
        measures.year,
        measures.gai,
        regions.county_fips,
        regions.county,
        regions.air_basin,
        regions.district,
        regions.ab,
        regions.dis,
        measures.eic,
        pairs.equipment,
        pairs.solvent_group,
        measures.source_type,
        measures.rule,
        measures.measure,
        exact_sum(measures.removed_tog_tpy) as removed_tog_tpy,
        exact_sum(measures.removed_tog_tpy * measures.rog_fraction) as removed_rog_tpy,
        measures.usd_per_ton,
        exact_sum(measures.removed_tog_tpy * measures.rog_fraction * measures.usd_per_ton)
            as cost_usd,
        measures.source
    from measures
    inner join regions on measures.gai = regions.gai
    inner join pairs on measures.eic = pairs.eic
    group by all
    having abs(exact_sum(measures.removed_tog_tpy)) > 1e-12
