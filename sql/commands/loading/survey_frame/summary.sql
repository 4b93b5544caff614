insert into findings by name
select
    'info' as severity,
    concat(
        'The ', year, ' frame has ', format('{:,}', sum(facilities)::bigint), ' facilities in ',
        count(*), ' of the 42 cells. It weights surveys from that year on.'
    ) as message
from staged
group by year
order by year;

insert into findings by name
with weighted as (
    select distinct
        facilities.year,
        frames.load_id
    from survey_facilities as facilities
    inner join survey_frames as frames using (frame_year)
)

select
    'warning' as severity,
    concat(
        'The ', year, ' survey is earlier than this frame, and is not weighted by it. If it ',
        'should be, give the frame that year'
    ) as message
from weighted
where
    load_id is null
    and year < (select min(staged.year) from staged)
union all
select
    'warning' as severity,
    concat('In the ', year, ' survey, ', note) as message
from survey_notes
inner join weighted using (year)
where topic = 'no_frame' and load_id = $load_id;
