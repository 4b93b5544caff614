-- What the load gives for each year.
create temp table load_years as
with cells as (
    select
        year,
        string_agg(
            distinct upper(regexp_replace(classification, '(\d+)', ' \1')), ', '
            order by upper(regexp_replace(classification, '(\d+)', ' \1'))
        ) filter (where classification <> 'industry_group') as named_codes,
        count(*) filter (where employees is null) as withheld_cells,
        count(*) filter (where parent_path is not null) as nested_cells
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
    where load_id is distinct from $load_id and basis <> 'carried'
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
