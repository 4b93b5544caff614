-- What each rule and control removes from a projection, the most ROG first.
-- Units: short tons a year, and on an average day from May to October; dollars a year.
select
    rule,
    measure,
    exact_sum(removed_tog_tpy) as removed_tog_tpy,
    exact_sum(removed_rog_tpy) as removed_rog_tpy,
    exact_sum(summer_rog_tpd) as summer_rog_tpd,
    exact_sum(cost_usd) as cost_usd
from snapshot_measures
group by rule, measure
order by removed_rog_tpy desc, removed_tog_tpy desc, rule asc, measure asc
