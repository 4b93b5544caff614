-- Where a year's employment may be low, roughly placed, or unlike that of other years.
insert into findings by name
select
    'warning' as severity,
    'filled' as topic,
    printf(
        '%.0f%% of the employees for %d are filled from broader codes or withheld cells. More '
        || 'detailed codes, or a state file, would place them better',
        100 * filled_share, year
    ) as message
from load_years
where filled_share > 0.25
union all by name
select
    'warning' as severity,
    'omitted' as topic,
    concat(
        'The Census leaves out cells under three establishments, and these rows cannot restore ',
        'them all, so ', year, ' employment is low, most of all in small counties. Add the ',
        'counties'' rows for whole sectors, or load all 58 counties with the state file'
    ) as message
from load_years
where program = 'cbp' and year >= 2017 and not has_sectors and not (has_state and is_statewide)
union all by name
select distinct
    'warning' as severity,
    'qcew' as topic,
    'QCEW and County Business Patterns, on which the method and the seeded years rest, cover '
    || 'different workers and classify them differently, above all in farm services. Do not read '
    || 'a change from one to the other as a trend' as message
from load_years
where program = 'qcew';

insert into findings by name
with emptied as (
    select
        year,
        industry_group
    from employment_by_load
    left join employment_before using (year, county_fips, industry_group)
    where load_id = $load_id
    group by year, industry_group
    having max(employees) = 0 and count(employment_before.year) > 0
)

select
    'warning' as severity,
    'emptied' as topic,
    concat(
        'The load has no ', year, ' employees in group ',
        string_agg(industry_group, ', ' order by industry_group), ', where its counties had some. ',
        'A load replaces all of a county''s groups: give them all, or unload it'
    ) as message
from emptied
group by year;
