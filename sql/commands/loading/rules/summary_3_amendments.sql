-- A proposed row with an adopted rule's name is one of that rule's rows, and so gives way to a more
-- specific one that its author may never have seen. An exemption is meant to stand.
insert into findings by name
with book as (
    select * from place_rules('rule_book')
    where lower(rule) in (select lower(new_rules.rule) from new_rules)
),

standing as (
    select
        proposed.scenario,
        proposed.rule,
        proposed.source_file,
        proposed.source_row,
        concat(adopted.source_file, ', row ', adopted.source_row) as adopted_row
    from book as proposed
    inner join book as adopted on proposed.gai = adopted.gai
    where
        proposed.scenario is not null and adopted.scenario is null
        and lower(proposed.rule) = lower(adopted.rule)
        and adopted.control_efficiency is distinct from 0
        and (
            adopted.specificity > proposed.specificity
            or (adopted.pattern = proposed.pattern and adopted.region_count < proposed.region_count)
        )
        and coalesce(proposed.equipment = adopted.equipment, true)
        and coalesce(proposed.solvent_group = adopted.solvent_group, true)
        and coalesce(proposed.usage = adopted.usage, true)
        and coalesce(proposed.industry_group = adopted.industry_group, true)
        and not exists (
            select 1 from book as amending
            where
                amending.scenario = proposed.scenario and amending.gai = adopted.gai
                and lower(amending.rule) = lower(adopted.rule)
                and amending.region_count <= adopted.region_count
                and amending.equipment is not distinct from adopted.equipment
                and amending.solvent_group is not distinct from adopted.solvent_group
                and amending.usage is not distinct from adopted.usage
                and amending.industry_group is not distinct from adopted.industry_group
        )
)

select
    'warning' as severity,
    'amendment' as topic,
    source_file,
    source_row,
    concat(
        'this proposed row has the name of the adopted rule "', rule, '", whose more specific ',
        'rows (such as ', min(adopted_row), ') still win, so it earns nothing where they apply. ',
        'To tighten those too, give it a name of its own'
    ) as message
from standing
group by scenario, rule, source_file, source_row;
