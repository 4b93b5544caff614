-- The district's totals for the area categories, null outside their base years. part is 'gross', or
-- 'other' for the handwiping that other categories count.
-- Grain: year, category, part.
-- Units: short tons a year.
-- Source: BAAQMD sections 6.19.2 and 6.19.5.
-- Interface: internal
with stated as (
    select
        year,
        input_named('businesses', input, case when set_year = year then value end)
        * input_named('cleaners_per_business', input, value)
        * to_tpy(input_named('cleaner_lb_per_day', input, value), 'lb/day') as cold_tpy,
        input_named('state_handwiping_tpy', input, case when set_year = year then value end)
            as state_tpy,
        count(case when input = 'state_handwiping_tpy' then 1 end) > 0 as has_state_total,
        input_named('district_employment_fraction', input, interpolated_value) as district_share,
        input_named('other_handwiping_tpy', input, case when set_year = year then value end)
            as other_tpy
    from inputs_by_year
    group by year
),

own_handwiping as (
    select
        year,
        exact_sum(gross_tog_tpy) as state_tpy
    from gross_by_pair
    where
        equipment = 'handwiping'
        and year in (
            select staff.year from bay_area_employment as staff
            where staff.state_employees > 0
        )
    group by year
)

select
    year,
    unnest(['1934', '1935', '1935']) as category,
    unnest(['gross', 'gross', 'other']) as part,
    unnest([
        stated.cold_tpy,
        case when stated.has_state_total then stated.state_tpy else own.state_tpy end
        * coalesce(stated.district_share, trends.default_share),
        stated.other_tpy
    ]) as tog_tpy
from stated
inner join baaqmd_job_trends as trends using (year)
left join own_handwiping as own using (year)
