-- The tons that each adopted rule removes, by district and year.
-- Note: A rule is credited with what it adds to those that started before it.
-- Years: inventory
select
    year,
    district,
    dis,
    rule,
    exact_sum(rules_tog_tpy) as rules_tog_tpy,
    exact_sum(rules_rog_tpy) as rules_rog_tpy,
    exact_sum(rules_rog_tpy * usd_per_ton) as cost_usd
from rule_reductions
where is_chosen(year, dis, county_fips, $year, $districts, $counties)
group by all
order by year, district, rule
