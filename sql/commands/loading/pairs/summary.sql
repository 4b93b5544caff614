insert into findings by name
select
    'info' as severity,
    concat(
        equipment, ' with ', solvent_group, ' is ', eic, '. It has area tons once factors or a ',
        'local estimate give it some.'
    ) as message
from pairs
where load_id = $load_id
order by eic;

insert into findings by name
select distinct
    'warning' as severity,
    'renamed' as topic,
    concat(
        staged.solvent_name, ' has counted as ', solvents.solvent_group, ', and from now on is ',
        staged.solvent_group, ', in any equipment. Earlier loads keep the old group until you ',
        'load them again'
    ) as message
from staged
inner join seed_solvents as solvents
    on list_contains(
        string_split(lower(concat(solvents.solvent, '|', solvents.other_names)), '|'),
        lower(staged.solvent_name)
    )
where staged.solvent_group != solvents.solvent_group;
