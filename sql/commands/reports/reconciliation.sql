-- Where permitted degreasing tons went, by district and reason.
-- Years: any
select
    year,
    district,
    reason,
    sum(records)::bigint as records,
    exact_sum(point_tog_tpy) as point_tog_tpy,
    exact_sum(subtracted_tog_tpy) as subtracted_tog_tpy,
    exact_sum(excess_tog_tpy) as excess_tog_tpy,
    exact_sum(outside_tog_tpy) as outside_tog_tpy
from reconciliation_totals
where is_chosen(year, dis, county_fips, $year, $districts, $counties)
group by all
order by all
