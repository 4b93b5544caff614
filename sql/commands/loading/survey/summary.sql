create temp table responses as
select * from survey_responses
where load_id = $load_id;

insert into findings by name
select
    'info' as severity,
    concat(
        'The ', year, ' survey has ', format('{:,}', count(*)), ' facilities, ',
        format('{:,}', count(*) filter (is_user)), ' of them users, weighted to the ', frame_year,
        ' frame. The inventory does not change until `solvent adopt --year ', year, '`.'
    ) as message
from survey_facilities
where load_id = $load_id
group by year, frame_year
order by year;

insert into findings by name
with applied as (
    select
        unnest([
            'gun cleaning moved from manufacturing to maintenance',
            'disposal from handwiping ignored',
            '100% disposal replaced by the default fraction',
            'density or TOG content averaged from other rows'
        ]) as rule,
        unnest([
            usage != reported_usage,
            disposal_basis = 'handwiping' and disposed_gal > 0,
            disposal_basis = 'default',
            density_basis = 'average'
        ]) as is_applied
    from responses
)

select
    'info' as severity,
    concat('Rows with ', rule, ': ', count(*), '.') as message
from applied
where is_applied
group by rule
order by rule;

insert into findings by name
with doubts as (
    select
        source_file,
        source_row,
        unnest([
            case
                when disposed_gal is null and equipment != 'handwiping'
                    then 'disposed_gal is blank, so every gallon counts as lost. Enter 0 to confirm'
            end,
            case
                when lost_gal / employees > 1000
                    then 'over 1,000 gallons are lost per employee. Check the gallons and employees'
            end,
            case
                when row_number() over same_answer > 1
                    then concat(
                        'the facility, solvent, equipment and gallons repeat row ',
                        first(source_row) over same_answer,
                        ', and both count. Remove one if it was entered twice'
                    )
            end
        ]) as message,
        unnest(['blank disposal', 'large use', 'repeated answer']) as topic
    from responses
    window same_answer as (
        partition by year, id_key(facility_id), solvent_code, equipment_code, used_gal
        order by source_file, source_row
    )
)

select
    *,
    'warning' as severity
from doubts
where message is not null;

insert into findings by name
select
    'warning' as severity,
    'no gallons' as topic,
    source_file,
    source_row,
    'no gallons were used, so the row counts as a non-user''s' as message
from staged
where solvent_code is not null and used_gal = 0;

insert into findings by name
select
    'warning' as severity,
    'user and non-user' as topic,
    source_file,
    source_row,
    'this row has no solvent, but others of the facility do. It counts as a user' as message
from staged
semi join responses
    on
        staged.year = responses.year
        and id_key(staged.facility_id) = id_key(responses.facility_id)
        and coalesce(staged.usage, responses.reported_usage) = responses.reported_usage
where solvent_code is null;

insert into findings by name
select
    'warning' as severity,
    concat(
        'Every facility in the ', year, ' survey uses solvent. If non-users were left out, the ',
        'user fractions are too high: add a row with no solvent for each'
    ) as message
from survey_facilities
where load_id = $load_id
group by year
having bool_and(is_user);

insert into findings by name
select
    'warning' as severity,
    topic,
    concat('In the ', year, ' survey, ', note) as message
from survey_notes
where year in (select staged.year from staged);
