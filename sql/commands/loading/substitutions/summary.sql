insert into findings by name
with by_district as (
    select
        first_year,
        from_eic,
        string_agg(source, ' and ' order by source) as sources,
        exact_sum(share) as share
    from substitution_periods
    where scenario in (select staged.scenario from staged)
    group by scenario, first_year, dis, from_eic
)

select distinct
    'error' as severity,
    concat(
        sources, ': the shares moved from ', from_eic,
        ' come to ', round(100 * share, 4), '% in ', first_year, ', which is above 100%. ',
        'Lower one. A row stands until a later one for the same two pairs takes its place'
    ) as message
from by_district
where share > 1 + 1e-9;
