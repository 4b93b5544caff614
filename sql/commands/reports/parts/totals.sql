-- The inventory summed by year and by the columns in `keys`.
select
    year,
    {{ keys }},
    exact_sum(gross_tog_tpy) as gross_tog_tpy,
    exact_sum(subtracted_tog_tpy) as subtracted_tog_tpy,
    exact_sum(area_tog_tpy) as area_tog_tpy,
    exact_sum(area_rog_tpy) as area_rog_tpy,
    exact_sum(rules_tog_tpy) as rules_tog_tpy,
    exact_sum(local_tog_tpy) as local_tog_tpy
from inventory
where is_chosen(year, dis, county_fips, $year, $districts, $counties)
group by all
order by all
