-- For a kind whose rows name a pair by its EIC or by its equipment and solvent.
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
