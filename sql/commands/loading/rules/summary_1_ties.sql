-- Two rows of a rule tie where they are equally specific, start together and overlap, unless a more
-- specific row covers all of the overlap.
create temp table new_rules as
select * from rule_book
where load_id = $load_id;

create temp table placed as
select * from place_rules('new_rules');

insert into findings by name
with overlapping as (
    select
        one.* replace (
            coalesce(one.equipment, other.equipment) as equipment,
            coalesce(one.solvent_group, other.solvent_group) as solvent_group,
            coalesce(one.usage, other.usage) as usage,
            coalesce(one.industry_group, other.industry_group) as industry_group
        ),
        other.source_row as other_row,
        one.pattern = other.pattern as is_same_pattern
    from placed as one
    inner join placed as other using (gai, start_date, specificity)
    where
        one.rule_id > other.rule_id
        and (one.pattern != other.pattern or one.region_count = other.region_count)
        and lower(one.rule) = lower(other.rule)
        and one.scenario is not distinct from other.scenario
        and coalesce(one.equipment = other.equipment, true)
        and coalesce(one.solvent_group = other.solvent_group, true)
        and coalesce(one.usage = other.usage, true)
        and coalesce(one.industry_group = other.industry_group, true)
)

select
    'error' as severity,
    source_file,
    source_row,
    concat(
        'this and row ', other_row, ' tie: they are of one rule, start together, are equally ',
        'specific, and both cover ',
        min(concat_ws(
            ', ', equipment, solvent_group, usage, 'group ' || industry_group, 'region ' || gai
        )),
        '. Narrow one, or add a more specific row for where they overlap'
    ) as message
from overlapping as tie
where
    not exists (
        select 1 from placed as settling
        where
            settling.gai = tie.gai
            and lower(settling.rule) = lower(tie.rule)
            and settling.scenario is not distinct from tie.scenario
            and (
                settling.specificity > tie.specificity
                or (
                    tie.is_same_pattern and settling.pattern = tie.pattern
                    and settling.region_count < tie.region_count
                )
            )
            and settling.start_date <= tie.start_date
            and (settling.equipment is null or settling.equipment = tie.equipment)
            and (settling.solvent_group is null or settling.solvent_group = tie.solvent_group)
            and (settling.usage is null or settling.usage = tie.usage)
            and (settling.industry_group is null or settling.industry_group = tie.industry_group)
    )
group by source_file, source_row, other_row;
