-- A projection's change from its base year, by cause. It has no rows for any other inventory.
-- {% if is_projection %}
select
    gai,
    pollutant,
    source_type,
    exact_sum(base_tpy) as base_tpy,
    exact_sum(growth_tpy) as growth_tpy,
    exact_sum(rules_tpy) as rules_tpy,
    exact_sum(substitution_tpy) as substitution_tpy,
    exact_sum(control_tpy) as control_tpy,
    exact_sum(projected_tpy) as projected_tpy
from projected_changes($scenario, $base_year, [$year])
group by all
order by all
-- {% else %}
select
    null::integer as gai,
    null::varchar as pollutant,
    null::varchar as source_type,
    null::double as base_tpy,
    null::double as growth_tpy,
    null::double as rules_tpy,
    null::double as substitution_tpy,
    null::double as control_tpy,
    null::double as projected_tpy
limit 0
-- {% endif %}
