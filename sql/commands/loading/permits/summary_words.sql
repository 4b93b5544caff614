-- What each text was taken as, where it is not the toolkit's own word.
-- Needs: equipment, solvent_group
insert into findings by name
with texts as (
    select distinct
        unnest(['Equipment', 'Solvents']) as what,
        unnest([equipment_as_written, solvent_as_written]) as written,
        unnest([equipment, solvent_group]) as code,
        unnest([null, solvent_name]) as name
    from (
        select distinct
            equipment,
            equipment_as_written,
            solvent_group,
            solvent_name,
            solvent_as_written
        from loaded_permits
        where load_id = $load_id
    ) as said
),

meanings as (
    select
        what,
        code,
        name,
        list(
            concat('"', written, '"')
            order by written
        ) as texts
    from texts
    where code is not null and replace(lower(written), ' ', '_') != code
    group by all
)

select
    'info' as severity,
    concat(
        what, ' taken as: ',
        string_agg(
            concat(
                if(name is null, code, concat(name, ' (', code, ')')), ' for ',
                array_to_string(texts[:8], ', '),
                case when len(texts) > 8 then concat(' and ', len(texts) - 8, ' more') end
            ),
            '; ' order by code, name
        ),
        '.'
    ) as message
from meanings
group by what
order by what;

insert into findings by name
select
    'info' as severity,
    concat(
        'The survey has no group for ',
        string_agg(distinct solvent_name, '; ' order by solvent_name),
        ', so these come off a miscellaneous one. `solvent load pairs` adds a group.'
    ) as message
from loaded_permits
anti join seed_solvents on loaded_permits.solvent_name = seed_solvents.solvent
where load_id = $load_id and solvent_name is not null and starts_with(solvent_group, 'misc_')
having count(*) > 0;
