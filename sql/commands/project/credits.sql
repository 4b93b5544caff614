-- What each rule and control removes, from chosen_credits, by year and by the columns in `keys`.
select
    scenario,
    base_year,
    {{ keys }},
    measure,
    exact_sum(removed_tog_tpy) as removed_tog_tpy,
    exact_sum(removed_rog_tpy) as removed_rog_tpy,
    exact_sum(removed_rog_tpy * (source_type = 'point')::integer) as of_which_point_rog_tpy,
    exact_sum(cost_usd) as cost_usd,
    exact_sum(removed_tog_tpy * summer_day_share) as summer_tog_tpd,
    exact_sum(removed_rog_tpy * summer_day_share) as summer_rog_tpd
from with_day_shares('chosen_credits')
group by all
order by all
