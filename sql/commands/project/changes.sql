-- A projection's changes, summed by year and by the columns in `keys`.
select
    scenario,
    base_year,
    {{ keys }},
    pollutant,
    source_type,
    exact_sum(base_tpy) as base_tpy,
    exact_sum(growth_tpy) as growth_tpy,
    exact_sum(substitution_tpy) as substitution_tpy,
    exact_sum(control_tpy) as control_tpy,
    exact_sum(projected_tpy) as projected_tpy,
    exact_sum(rules_tpy) as rules_tpy
from projected_changes($scenario, $base_year, $years)
where is_chosen(year, dis, county_fips, null, $districts, $counties)
group by all
order by all
