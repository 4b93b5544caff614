-- What the rules are, what they cannot reach, and what they leave out.
insert into findings by name
select
    'info' as severity,
    concat(
        if(scenario is null, 'Adopted', concat('Proposed in the scenario "', scenario, '"')), ': ',
        array_to_string(list_sort(list(distinct rule))[:20], ', '),
        ' and ' || nullif(greatest(count(distinct rule) - 20, 0), 0) || ' more', '.'
    ) as message
from new_rules
group by scenario
order by scenario nulls first;

insert into findings by name
select
    'info' as severity,
    concat(
        'The limits of ', array_to_string(list_sort(list(distinct rule))[:5], ', '),
        ' are taken as 100% effective. The rule book assumes 85%: give a rule_effectiveness ',
        'unless every source complies.'
    ) as message
from new_rules
where voc_limit_g_per_l is not null and rule_effectiveness = 1
having count(*) > 0;

insert into findings by name
with rated as (
    select distinct
        cells.equipment,
        cells.solvent_group,
        cells.usage,
        cells.industry_group,
        cells.ef * pairs.rog_fraction as voc_lb_per_gal
    from factor_cells as cells
    inner join pairs using (eic)
),

reach as (
    select
        new_rules.source_file,
        new_rules.source_row,
        count(rated.usage) as factors,
        max(limit_efficiency(new_rules.voc_limit_g_per_l, rated.voc_lb_per_gal))
        filter (new_rules.voc_limit_g_per_l is not null) as most_removed,
        bool_or(
            new_rules.rule_id in (
                select placed.rule_id from placed
                inner join regions using (gai)
                where not regions.is_offshore
            )
        ) as is_onshore
    from new_rules
    left join rated
        on
            coalesce(new_rules.equipment, rated.equipment) = rated.equipment
            and coalesce(new_rules.solvent_group, rated.solvent_group) = rated.solvent_group
            and coalesce(new_rules.usage, rated.usage) = rated.usage
            and coalesce(new_rules.industry_group, rated.industry_group) = rated.industry_group
    group by all
)

select
    'warning' as severity,
    'no reach' as topic,
    source_file,
    source_row,
    case
        when factors = 0 or not is_onshore
            then
                'this row matches nothing in the area inventory: no factor has its place, '
                || 'equipment, solvent, usage and industry. It can lower only projected permits'
        when most_removed = 0
            then
                'this limit removes nothing: every solvent that the row covers already meets it, '
                || 'as an exempt one does. Give a control_efficiency of 1 for a ban'
    end as message
from reach
where message is not null;

insert into findings by name
select
    'warning' as severity,
    'before the survey' as topic,
    source_file,
    source_row,
    concat(
        'this row starts by ', year(start_date), ', so the survey''s factors are taken to hold it ',
        'already, and it removes nothing from later years'
    ) as message
from new_rules
where
    start_date <= (select make_date(max(seed_factors.year), 1, 1) from seed_factors)
    and control_efficiency is distinct from 0;

insert into findings by name
select
    'warning' as severity,
    concat(
        'These districts have a rule on solvent cleaning whose limit is not loaded, so their ',
        'figures are too high: ', string_agg(distinct district, ', ' order by district),
        '. `solvent report unread_rules` names the rules, and says how to add a limit'
    ) as message
from unread_rules
inner join seed_districts using (dis)
-- A district that loads its own rules hears only of itself.
where
    dis in (
        select seed_regions.dis from placed
        inner join seed_regions using (gai)
        where placed.scenario is null
    )
having count(*) > 0;
