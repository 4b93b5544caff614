-- What each measure removes from a projection. It has no rows for any other inventory.
-- {% if is_projection %}
with credits as materialized (
    select * from projected_credits($scenario, $base_year, [$year])
)

select
    gai,
    rule,
    measure,
    exact_sum(removed_tog_tpy) as removed_tog_tpy,
    exact_sum(removed_rog_tpy) as removed_rog_tpy,
    exact_sum(removed_rog_tpy * summer_day_share) as summer_rog_tpd,
    exact_sum(cost_usd) as cost_usd
from with_day_shares('credits')
group by all
union all
-- {% endif %}
select
    null::integer as gai,
    null::varchar as rule,
    null::varchar as measure,
    null::double as removed_tog_tpy,
    null::double as removed_rog_tpy,
    null::double as summer_rog_tpd,
    null::double as cost_usd
where false
