insert into findings by name
select distinct
    'error' as severity,
    staged.source_file,
    staged.source_row,
    case
        when staged.from_eic is null
            then
                'this names no pair of the model to move from. Give from_eic, or a '
                || 'from_solvent_group, alone or with a from_equipment that the pairs view lists'
        when
            staged.to_eic is null and not staged.goes_out_of_use
            and coalesce(staged.from_equipment, staged.to_equipment) is null
            then
                concat(
                    'the gallons of ', old_pair.solvent_group, ' in ', staged.pair_equipment,
                    ' have nowhere to go: ', staged.pair_equipment, ' with ',
                    staged.to_solvent_group, ' is not a pair of the model. Give a row for each ',
                    'from_equipment, or name a to_equipment'
                )
        when staged.to_eic is null and not staged.goes_out_of_use
            then
                'this names no pair of the model to move to. Give to_eic, or a to_equipment and '
                || 'to_solvent_group that the pairs view lists, or write none for no solvent'
        when
            staged.from_equipment != old_pair.equipment
            or staged.from_solvent_group != old_pair.solvent_group
            or staged.to_equipment != new_pair.equipment
            or staged.to_solvent_group != new_pair.solvent_group
            then 'an EIC and the names beside it disagree. Give one or the other'
        when staged.from_eic = staged.to_eic
            then 'this moves a pair to itself. Remove the row: what is not moved stays'
    end as message
from staged
left join pairs as old_pair on staged.from_eic = old_pair.eic
left join pairs as new_pair on staged.to_eic = new_pair.eic
where message is not null;

insert into findings by name
select distinct
    'warning' as severity,
    'chain' as topic,
    staged.source_file,
    staged.source_row,
    concat(
        'gallons move once, so those sent to ', staged.to_eic, ' stay there although row ',
        onward.source_row, ' moves that pair''s own. To move them on, add rows for the pair that ',
        'they came from'
    ) as message
from staged
inner join staged as onward
    on
        staged.scenario = onward.scenario and staged.to_eic = onward.from_eic
        and coalesce(staged.dis = onward.dis, true)
        and coalesce(staged.county_fips = onward.county_fips, true);
