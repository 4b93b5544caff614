create temp table load_cells as
select
    loaded.*,
    areas.area_type,
    cells.parent_path,
    cells.path,
    cells.in_children
from employment_cells as cells
inner join employment_areas as areas using (year, area_id)
inner join loaded_employment as loaded using (load_id, year, classification, area_fips, code)
where areas.load_id = $load_id;

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    code as value,
    'its employees are withheld, and there is no size flag, broader code or count of '
    || 'establishments to estimate them from. Add one, or remove the row' as message
from load_cells
where
    employees is null and parent_path is null and establishments is null and in_children = 0
    and coalesce(size_flag, '') not in (select seed_size_flags.size_flag from seed_size_flags);

-- The publishers' noise and rounding stay well inside this margin.
insert into findings by name
select
    case when program = 'plain' then 'error' else 'warning' end as severity,
    'children' as topic,
    source_file,
    source_row,
    code as value,
    printf(
        'this code has %,.0f employees, but the codes within it have %,.0f. A broader code must '
        || 'include them: correct it, or remove its row',
        employees, in_children
    ) as message
from load_cells
where in_children > 1.1 * employees + case when program = 'plain' then 0 else 20 end;

create temp table load_years as
with cells as (
    select
        year,
        string_agg(
            distinct upper(regexp_replace(classification, '(\d+)', ' \1')), ', '
            order by upper(regexp_replace(classification, '(\d+)', ' \1'))
        ) filter (where classification <> 'industry_group') as named_codes,
        count(*) filter (where employees is null) as withheld_cells,
        count(*) filter (where parent_path is not null) as nested_cells,
        bool_or(area_type = 'county' and length(path) <= 3) as has_sectors
    from load_cells
    group by year
),

totals as (
    select
        year,
        exact_sum(employees) as employees,
        share_of(exact_sum(filled_employees), exact_sum(employees)) as filled_share
    from employment_by_load
    where load_id = $load_id
    group by year
),

kept as (
    select
        year,
        count(distinct county_fips) as other_counties
    from employment
    where load_id is distinct from $load_id
    group by year
)

select
    *,
    counties = (select count(*) from seed_counties) as is_statewide
from staged_years
inner join cells using (year)
inner join totals using (year)
left join kept using (year);

insert into findings by name
select
    'info' as severity,
    concat_ws(
        ' ',
        printf(
            '%d: %,.0f employees in the surveyed industries of %d %s%s, %.1f%% of them filled.',
            year, employees, counties, case when counties = 1 then 'county' else 'counties' end,
            coalesce(' (' || named_codes || ')', ''), 100 * filled_share
        ),
        case
            when withheld_cells > 0 then printf('Withheld cells estimated: %,d.', withheld_cells)
        end,
        case when nested_cells > 0 then 'Codes within other codes were counted once.' end,
        case
            when other_counties > 0
                then printf('Counties that keep earlier figures: %d.', other_counties)
        end,
        case
            when has_state and not is_statewide
                then 'Without all 58 counties, the state''s rows guide only the mix of industries.'
        end,
        case
            when has_unassigned and is_statewide
                then 'Workers in no one county (999) were shared among the counties.'
            when has_unassigned
                then 'Workers in no one county (999) are left out, as the load lacks some counties.'
        end,
        case
            when filled_share > 0 then printf('See `solvent report employment --year %d`.', year)
        end
    ) as message
from load_years
order by year;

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

insert into findings by name
select
    'warning' as severity,
    'unflagged' as topic,
    source_file,
    concat(
        count(*), ' of the cells have establishments but no employees, and the file has no flags. ',
        'Before 2017 a withheld cell prints 0, so employment is probably low. Add EMP_F or empflag'
    ) as message
from load_cells
where
    program = 'cbp' and year < 2017 and employees = 0 and establishments > 0
    and source_file not in (
        select input_headers.source_file from input_headers
        where input_headers.column_name in ('size_flag', 'noise_flag')
    )
group by source_file;
