insert into findings by name
select
    'error' as severity,
    staged.source_file,
    staged.source_row,
    'eic' as column_name,
    staged.eic as value,
    concat(
        'this EIC is ', pairs.equipment, ' with ', pairs.solvent_group,
        ', which the row contradicts. Give the EIC or the names'
    ) as message
from staged
inner join pairs using (eic)
where staged.equipment != pairs.equipment or staged.solvent_group != pairs.solvent_group;

insert into findings by name
select
    'warning' as severity,
    'not_a_pair' as topic,
    source_file,
    source_row,
    concat(
        equipment, ' with ', solvent_group, ' is not one of the 32 pairs, so the rule reaches ',
        'only permits that name both'
    ) as message
from staged
anti join pairs using (equipment, solvent_group)
where equipment is not null and solvent_group is not null;
