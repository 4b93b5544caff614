-- Totals over every county that has employment in the year.
-- Grain: year.
-- Units: short tons a year.
-- Interface: public
select
    year,
    count(distinct county_fips) as counties,
    exact_sum(gross_tog_tpy) as gross_tog_tpy,
    exact_sum(subtracted_tog_tpy) as subtracted_tog_tpy,
    exact_sum(area_tog_tpy) as area_tog_tpy,
    exact_sum(area_rog_tpy) as area_rog_tpy,
    exact_sum(rules_tog_tpy) as rules_tog_tpy,
    exact_sum(local_tog_tpy) as local_tog_tpy
from inventory
group by year
