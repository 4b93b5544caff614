-- A projection, summed by year and by the columns in `keys`.
select
    scenario,
    base_year,
    {{ keys }},
    exact_sum(area_tog_tpy) as area_tog_tpy,
    exact_sum(area_rog_tpy) as area_rog_tpy,
    exact_sum(point_tog_tpy) as point_tog_tpy,
    exact_sum(point_rog_tpy) as point_rog_tpy
from projected_series($scenario, $base_year, $years)
where is_chosen(year, dis, county_fips, null, $districts, $counties)
group by all
order by all
