-- What a scenario does to each area figure, by growth series, rule, pair and control. The step
-- 'area' is the result, by industry group. It is empty for any other snapshot.
-- {% if is_projection %}
with steps as materialized (
    select * from projection_steps($scenario, $base_year, [$year])
    where source_type = 'area'
),

series as (
    select
        series,
        array_to_string(
            list_sort(
                list(
                    distinct coalesce('load ' || load_id || ', ' || file_name, source)
                )
            ),
            '; '
        ) as source
    from scenario_growth
    left join load_log using (load_id)
    where scenario = $scenario
    group by series
)

select
    steps.gai,
    steps.eic,
    'growth' as step,
    steps.series as part,
    format('x {:.5g}', steps.growth) as detail,
    series.source,
    exact_sum(steps.grown_tog_tpy - steps.base_tog_tpy) as tog_tpy
from steps
left join series on steps.series = series.series
where steps.grown_tog_tpy != steps.base_tog_tpy
group by all
union all by name
select
    gai,
    eic,
    'substitution' as step,
    concat(case when is_moved then 'into ' else 'out of ' end, eic) as part,
    concat(equipment, ', ', solvent_group) as detail,
    exact_sum(substituted_tog_tpy - ruled_tog_tpy) as tog_tpy
from steps
where is_moved or flow_share != 1
group by all
union all by name
select
    gai,
    eic,
    'area' as step,
    industry_group as part,
    exact_sum(projected_tog_tpy) as tog_tpy
from steps
group by all
union all by name
select
    gai,
    eic,
    case measure when 'control' then 'control' else 'rule_change' end as step,
    rule as part,
    nullif(measure, 'control') as detail,
    source,
    -exact_sum(removed_tog_tpy) as tog_tpy
from projected_credits($scenario, $base_year, [$year])
where source_type = 'area'
group by all
union all by name
-- {% endif %}
select
    null::integer as gai,
    null::varchar as eic,
    null::varchar as step,
    null::varchar as part,
    null::varchar as detail,
    null::varchar as source,
    null::double as tog_tpy
where false
