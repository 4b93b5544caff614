-- What each rule and control removes from a projection, by year and by the columns in `keys`.
select
    scenario,
    base_year,
    {{ keys }},
    measure,
    exact_sum(removed_tog_tpy) as removed_tog_tpy,
    exact_sum(removed_rog_tpy) as removed_rog_tpy,
    exact_sum(removed_rog_tpy * (source_type = 'point')::integer) as of_which_point_rog_tpy,
    exact_sum(cost_usd) as cost_usd
from projected_credits($scenario, $base_year, $years)
where is_chosen(year, dis, county_fips, null, $districts, $counties)
group by all
order by all
