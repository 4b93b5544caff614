-- Where a year's employment may be low, roughly placed, or unlike that of other years.

-- Omitted cells are restored from a county's row for the sector, or from the state's rows. This is
-- the share of the surveyed employees who are in industries that have neither.
create temp table unrestored as
with broadest_cells as (
    select
        year,
        batch_id,
        is_statewide,
        classification,
        path,
        exact_sum(greatest(employees, in_children)) as employees
    from load_cells
    where area_type = 'county' and parent_path is null and program = 'cbp' and year >= 2017
    group by year, batch_id, is_statewide, classification, path
),

leaves as (
    select
        cells.year,
        length(cells.path) <= 3 or (cells.is_statewide and state_detail.leaf is not null)
            as is_restored,
        cells.employees * leaf_codes.surveyed_share * tree.typical_employees
        / sum(tree.typical_employees) over (partition by cells.batch_id, cells.path) as employees
    from broadest_cells as cells
    inner join industry_tree as tree using (classification, path)
    left join employment_state_detail as state_detail using (batch_id, leaf)
    inner join industry_codes as leaf_codes
        on tree.classification = leaf_codes.classification and tree.leaf = leaf_codes.code
)

select
    year,
    share_of(exact_sum(employees * (not is_restored)::integer), exact_sum(employees))
        as unrestored_share
from leaves
group by year;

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
        'them all, so ', year, ' employment is low, most of all in small counties. ',
        case
            when has_state and is_statewide
                then printf(
                    'The state''s rows lack the industries of %.0f%% of the employees. Give a '
                    || 'state file with every industry',
                    100 * unrestored_share
                )
            else
                'Add the counties'' rows for every whole sector, or load all 58 counties with '
                || 'the state file'
        end
    ) as message
from load_years
inner join unrestored using (year)
where unrestored_share > 0.005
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
