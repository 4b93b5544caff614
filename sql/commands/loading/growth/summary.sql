insert into findings by name
with ties as (
    select
        scenario,
        min(series) as one_series,
        max(series) as other_series,
        concat('region ', gai, ', group ', industry_group, ', ', eic) as cell
    from growth_cells
    where scenario in (select staged.scenario from staged) and eic != 'none'
    group by scenario, gai, industry_group, eic
    having count(*) > 1
),

first_rows as (
    select
        indexes.scenario,
        indexes.series,
        arg_min(indexes.source, indexes.year) as source
    from scenario_growth as indexes
    group by indexes.scenario, indexes.series
)

select
    'error' as severity,
    concat(
        one.source, ' (', one.series, ') and ', other.source, ' (', other.series,
        ') tie: they are equally specific, and both cover ', min(ties.cell),
        '. Narrow one, or add a more specific series for where they overlap'
    ) as message
from ties
inner join first_rows as one on ties.scenario = one.scenario and ties.one_series = one.series
inner join first_rows as other
    on ties.scenario = other.scenario and ties.other_series = other.series
group by one.source, one.series, other.source, other.series;
