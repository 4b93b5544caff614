create temp table governing as
select *
from control_periods
where scenario in (select staged.scenario from staged);

insert into findings by name
with ties as (
    select
        min(governing.source) as one_rule,
        max(governing.source) as other_rule,
        concat(equipment, ' with ', solvent_group, ' in district ', dis, ' from ', first_year)
            as cell
    from governing
    inner join seed_regions using (gai)
    group by scenario, first_year, gai, dis, equipment, solvent_group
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
        and coalesce(rules.equipment, governing.equipment) = governing.equipment
        and coalesce(rules.solvent_group, governing.solvent_group) = governing.solvent_group
inner join place_regions as places
    on
        governing.gai = places.gai
        and place_named(rules.gai, rules.county_fips, rules.ab, rules.dis) = places.place;

insert into findings by name
with in_order as (
    select
        source,
        remaining_fraction,
        lag(source) over same_cell as earlier_source,
        lag(remaining_fraction) over same_cell as earlier_fraction
    from governing
    window same_cell as (partition by scenario, gai, equipment, solvent_group order by first_year)
)

select distinct
    'warning' as severity,
    'relaxed_rule' as topic,
    concat(
        source, ' removes ', round(100 * (1 - remaining_fraction), 2), '%, less than the ',
        round(100 * (1 - earlier_fraction), 2), '% of ', earlier_source, ' before it, so ',
        'emissions rise. Give control_efficiency in all, not on top of earlier rows'
    ) as message
from in_order
where remaining_fraction > earlier_fraction + 1e-12;

insert into findings by name
with latest as (
    select
        gai,
        equipment,
        solvent_group,
        arg_max(gross_tog_tpy - rules_tog_tpy + local_tog_tpy, year) as tog_tpy
    from inventory
    group by gai, equipment, solvent_group
)

select
    'warning' as severity,
    'no reach' as topic,
    staged.source_file,
    staged.source_row,
    concat(
        'what this row covers has no tons in the latest year held, so it can lower only permits, ',
        'or gallons that a substitution moves there. Check its place, equipment and solvent'
    ) as message
from staged
inner join place_regions as places
    on place_named(staged.gai, staged.county_fips, staged.ab, staged.dis) = places.place
inner join latest
    on
        places.gai = latest.gai
        and coalesce(staged.equipment, latest.equipment) = latest.equipment
        and coalesce(staged.solvent_group, latest.solvent_group) = latest.solvent_group
group by staged.source_file, staged.source_row
having max(latest.tog_tpy) < 1e-9;
