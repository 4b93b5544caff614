-- What moved and why, in total or by `keys`. The rest is what the named causes leave.
with totals as (
    select
        -- {% if keys %}
        {{ keys }},
        -- {% endif %}
        coalesce(exact_sum(before_tpy), 0) as before_tpy,
        coalesce(exact_sum(after_tpy), 0) as after_tpy,
        round(coalesce(exact_sum(after_tpy - before_tpy), 0), 10) + 0 as change_tpy,
        round(coalesce(exact_sum(employment_tpy), 0), 10) + 0 as employment_tpy,
        round(coalesce(exact_sum(factors_tpy), 0), 10) + 0 as factors_tpy,
        round(coalesce(exact_sum(permits_tpy), 0), 10) + 0 as permits_tpy,
        round(coalesce(exact_sum(rules_tpy), 0), 10) + 0 as rules_tpy,
        round(coalesce(exact_sum(local_tpy), 0), 10) + 0 as local_tpy
    from diff_cells
    group by all
)

select
    -- {% if keys %}
    {{ keys }},
    -- {% endif %}
    before_tpy as before_{{ pollutant }}_tpy,
    after_tpy as after_{{ pollutant }}_tpy,
    change_tpy as change_{{ pollutant }}_tpy,
    employment_tpy as employment_{{ pollutant }}_tpy,
    factors_tpy as factors_{{ pollutant }}_tpy,
    permits_tpy as permits_{{ pollutant }}_tpy,
    -- Rounding hides the last bits of the sums, and adding zero turns -0 into 0.
    round(change_tpy - employment_tpy - factors_tpy - permits_tpy - rules_tpy - local_tpy, 8) + 0
        as rest_{{ pollutant }}_tpy,
    rules_tpy as rules_{{ pollutant }}_tpy,
    local_tpy as local_{{ pollutant }}_tpy
from totals
-- {% if keys %}
where
    [change_tpy, employment_tpy, factors_tpy, permits_tpy, rules_tpy, local_tpy]
    != [0, 0, 0, 0, 0, 0]
order by abs(change_tpy) desc, {{ keys }}
-- {% endif %}
