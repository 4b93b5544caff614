-- {% include 'loading/pair_names.sql' %}

insert into findings by name
select
    'warning' as severity,
    'not_a_pair' as topic,
    source_file,
    source_row,
    concat(
        equipment, ' with ', solvent_group, ' is not a pair of the model, so the rule reaches ',
        'only permits that name both'
    ) as message
from staged
anti join pairs using (equipment, solvent_group)
where equipment is not null and solvent_group is not null;
