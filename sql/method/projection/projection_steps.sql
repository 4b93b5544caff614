-- Each source's tons after each step: growth, rules, substitution, then control. Gallons that
-- change pair get a row of their own. They meet the rules of the pair that they end in, where those
-- are stricter than the ones that they left, and its controls in place of their own.
-- Grain: that of projection_flows.
-- Units: short tons a year. rule_shares gives each step of the rules its share of the row's tons.
-- Source: BAAQMD section 6.19.5, projected = growth x control x base.
-- Interface: internal
create or replace macro projection_steps(chosen_scenario, from_year, to_years) as table
    with flows as materialized (
        select * from projection_flows(chosen_scenario, from_year, to_years)
    ),

    book as (
        select * from rule_book
        where scenario is null or scenario = chosen_scenario
    ),

    effects as (
        select
            source_id,
            is_moved,
            eic,
            exact_sum(removed_share) as removed,
            min(since_left) as since_left,
            list({ 'rule_id': rule_id, 'share': removed_share }) as rule_shares
        from apply_rules('flows', 'book')
        where removed_share != 0 or since_left != 1
        group by source_id, is_moved, eic
    ),

    years as (
        select distinct unnest(to_years::integer[]) as year
    ),

    controls as materialized (
        select
            years.year,
            periods.gai,
            periods.equipment,
            periods.solvent_group,
            arg_min(periods.source, periods.first_year) filter (
                greatest(years.year, from_year::integer) between first_year and last_year
            ) as control,
            min(
                case
                    when years.year between first_year and last_year then remaining_fraction else 1
                end
            ) as target_fraction,
            min(
                case
                    when from_year::integer between first_year and last_year then remaining_fraction
                    else 1
                end
            ) as base_fraction
        from control_periods as periods
        cross join years
        where periods.scenario = chosen_scenario
        group by all
    ),

    joined as (
        select
            flows.*,
            effects.rule_shares,
            left_by_rules(effects.removed) as own_left,
            left_by_rules(origins.removed) as source_left,
            least(1, share_of(own_left, source_left * coalesce(nullif(origins.since_left, 0), 1)))
                as moved_left,
            coalesce(ends.control, starts.control) as control,
            coalesce(ends.target_fraction, 1) as target_fraction,
            case
                when flows.is_moved and starts.base_fraction = 0 then 1
                else coalesce(starts.base_fraction, 1)
            end as base_fraction
        from flows
        left join effects using (source_id, is_moved, eic)
        left join effects as origins on flows.source_id = origins.source_id and not origins.is_moved
        left join controls as ends
            on
                flows.year = ends.year and flows.gai = ends.gai
                and flows.equipment = ends.equipment and flows.solvent_group = ends.solvent_group
        left join controls as starts
            on
                flows.year = starts.year and flows.gai = starts.gai
                and flows.from_equipment = starts.equipment
                and flows.from_solvent_group = starts.solvent_group
    )

    select
        * exclude (tog_tpy, displaced_tpy),
        case when is_moved then 0 else displaced_tpy end as displaced_tpy,
        case when is_moved then 0 else tog_tpy end as base_tog_tpy,
        base_tog_tpy * growth as grown_tog_tpy,
        case when is_moved then 0 else mix_tog_tpy * growth * own_left end as ruled_tog_tpy,
        mix_tog_tpy * growth * source_left * flow_share as substituted_tog_tpy,
        substituted_tog_tpy * case when is_moved then moved_left else 1 end as uncontrolled_tog_tpy,
        uncontrolled_tog_tpy * relative_to_base(target_fraction, base_fraction)
            as projected_tog_tpy
    from joined
