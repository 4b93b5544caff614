insert into findings by name
with holders as (
    select
        eic,
        equipment,
        solvent_group
    from pairs
    anti join staged using (equipment, solvent_group)
    union all by name
    select
        eic,
        equipment,
        solvent_group,
        source_row
    from staged
)

select distinct
    'error' as severity,
    staged.source_file,
    staged.source_row,
    'eic' as column_name,
    staged.eic as value,
    case
        when not starts_with(staged.eic, '220-')
            then 'a degreasing EIC starts with 220. Correct it, or leave it blank'
        when holders.eic is not null
            then concat(
                'this is the EIC of ', holders.equipment, ' with ', holders.solvent_group,
                '. Give the new pair a code of its own, or leave it blank'
            )
        when processes.equipment != staged.equipment
            then concat('this is a code for ', processes.equipment, '. Correct it or the equipment')
    end as message
from staged
left join holders
    on staged.eic = holders.eic and staged.source_row > coalesce(holders.source_row, 0)
left join seed_eic_processes as processes on staged.eic[5:7] = processes.eic_process
where message is not null;

insert into findings by name
select
    'error' as severity,
    staged.source_file,
    staged.source_row,
    concat(
        equipment, ' with ', solvent_group, ' is one of the survey''s pairs, ', seed_pairs.eic,
        '. Remove the row, or give a new solvent its own name'
    ) as message
from staged
inner join seed_pairs using (equipment, solvent_group);
