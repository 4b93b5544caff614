create temp table governing as
select *
from control_periods
where scenario in (select staged.scenario from staged);

insert into findings by name
with ties as (
    select
        min(source) as one_rule,
        max(source) as other_rule,
        concat(equipment, ' with ', solvent_group, ' in district ', dis, ' from ', first_year)
            as cell
    from governing
    group by scenario, first_year, dis, equipment, solvent_group
    having count(*) > 1
)

select
    'error' as severity,
    concat(
        one_rule, ' and ', other_rule, ' tie: they are equally specific, and both cover ',
        min(cell), '. Narrow one, or add a more specific row for where they overlap'
    ) as message
from ties
group by one_rule, other_rule;

insert into findings by name
select distinct
    'warning' as severity,
    'weaker_rule' as topic,
    concat(
        governing.source, ' is more specific than the stricter ', rules.source,
        ', and so wins where both apply. Rules do not stack'
    ) as message
from governing
inner join scenario_controls as rules
    on
        governing.scenario = rules.scenario
        and governing.first_year = rules.year
        and governing.remaining_fraction > rules.remaining_fraction
        and coalesce(rules.dis, governing.dis) = governing.dis
        and coalesce(rules.equipment, governing.equipment) = governing.equipment
        and coalesce(rules.solvent_group, governing.solvent_group) = governing.solvent_group;
