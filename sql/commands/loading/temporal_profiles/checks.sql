insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'give exactly one of month, weekday and hour' as message
from input_plain
where list_count([month, weekday, hour]) != 1;

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'profile' as column_name,
    profile as value,
    concat(
        'this repeats row ', min(source_row) over same_slot, '. Keep one of them'
    ) as message
from input_plain
where coalesce(month, weekday, hour) is not null
window same_slot as (partition by source_file, profile, month, weekday, hour)
qualify source_row > min(source_row) over same_slot;

insert into findings by name
select
    'error' as severity,
    source_file,
    min(source_row) as source_row,
    'basis' as column_name,
    concat('profile ', profile, ' has both month and day. Give it one') as message
from input_plain
group by source_file, profile
having count(distinct basis) > 1;

insert into findings by name
with counted as (
    select
        *,
        case period when 'monthly' then 12 when 'weekly' then 7 else 24 end as needed
    from staged
)

select
    'error' as severity,
    source_file,
    source_row,
    'profile' as column_name,
    profile as value,
    concat(
        'this ', period, ' profile has ', len(weights), ' of its ', needed,
        ' weights. Give them all, with 0 where nothing is emitted'
    ) as message
from counted
where len(weights) < needed;

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'profile' as column_name,
    profile as value,
    concat(
        'this ', period, ' profile is all zeros, so its tons would have nowhere to go. Give at ',
        'least one weight above zero'
    ) as message
from staged
where list_max(weights) = 0 and list_count(weights) = len(weights);

insert into findings by name
select
    'set_aside' as severity,
    'profiles that are all zeros or repeat another ('
    || string_agg(distinct profile, ', ' order by profile) || ')' as message,
    count(*) as row_count
from given_profiles
anti join staged using (source_file, source_row)
having count(*) > 0;
