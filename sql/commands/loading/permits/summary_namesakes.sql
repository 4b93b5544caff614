-- A chain has many sites of one name, so only the likely double counts get a warning each.
create temp table namesakes as
select * from shared_names
where list_contains(load_ids, $load_id);

insert into findings by name
select
    'warning' as severity,
    'two ids' as topic,
    concat(
        facility_name, ' in ', county, ' is in ', year, ' as facility ',
        array_to_string(facilities, ' and '), '. If these are one site, it is counted twice'
    ) as message
from namesakes
where is_likely and not starts_with(facility_name, 'facility ')
union all
select
    'warning' as severity,
    'two ids, less likely' as topic,
    concat(
        'Names under more than one id in a county, as a chain''s are: ', count(*), ', such as ',
        min(facility_name), '. If any is one site, it is counted twice. ',
        '`solvent report shared_names` lists them'
    ) as message
from namesakes
where not is_likely
having count(*) > 0;
