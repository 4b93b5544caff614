insert into findings by name
select distinct
    'error' as severity,
    concat(
        string_agg(source, ' and ' order by source), ': the shares moved from ', from_eic,
        ' come to ', round(100 * sum(share), 4), '% in ', first_year, ', which is above 100%. ',
        'Lower one. A row stands until a later one for the same two pairs takes its place'
    ) as message
from substitution_periods
where scenario in (select staged.scenario from staged)
group by scenario, first_year, dis, from_eic
having sum(share) > 1 + 1e-9;
