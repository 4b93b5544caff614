insert into findings by name
select distinct
    'warning' as severity,
    concat('There is no survey for ', year, ' yet, so its groupings do nothing') as message
from staged
anti join current_survey using (year);

insert into findings by name
select
    'warning' as severity,
    topic,
    concat('In the ', year, ' survey, ', note) as message
from survey_notes
where
    topic in ('synthetic', 'no_records', 'unused_grouping')
    and year in (select staged.year from staged);

insert into findings by name
select
    'warning' as severity,
    'few records' as topic,
    concat(
        'In the ', year, ' survey, ', usage, ' ', equipment, ' with ', solvent_group, ' in group ',
        industry_groups, ', region ', ozone_regions, ' has n = ', n, '. The 1996 report splits a ',
        'pair only into parts of about 10 records or more'
    ) as message
from survey_factors
where is_stratified(split_part(industry_groups, ' ', 1))
window same_pair as (partition by year, usage, equipment, solvent_group)
qualify
    n between 1 and 9
    and count(*) over same_pair > 1
    and max(groupings_load_id) over same_pair = $load_id;
