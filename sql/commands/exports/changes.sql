-- From a projection's base year to its area tons, for each pollutant. The rest is all of the
-- change in a copy frozen before the causes were kept, and otherwise nothing.
-- Units: short tons a year.
with parts as (
    select
        passes.eic,
        'base' as step,
        coalesce(estimates.area_tog_tpy, passes.area_tog_tpy) as tog_tpy
    from snapshot_passes as passes
    left join snapshot_local as estimates using (gai, eic)
    union all
    select
        eic,
        step,
        tog_tpy
    from snapshot_changes
    where step != 'area'
    union all
    select
        eic,
        'projected' as step,
        area_tog_tpy as tog_tpy
    from snapshot_inventory
),

by_pollutant as (
    select
        parts.step,
        unnest(['TOG', 'ROG']) as pollutant,
        unnest([parts.tog_tpy, parts.tog_tpy * snapshot_pairs.rog_fraction]) as tons_tpy
    from parts
    inner join snapshot_pairs using (eic)
)

select
    pollutant,
    -- {% for step in ("base", "growth", "rule_change", "substitution", "control", "projected") %}
    exact_sum(tons_tpy * (step = '{{ step }}')::integer) as {{ step }}_tpy,  -- noqa
    -- {% endfor %}
    exact_sum(case step when 'projected' then tons_tpy else -tons_tpy end) as rest_tpy
from by_pollutant
group by pollutant
order by pollutant desc
