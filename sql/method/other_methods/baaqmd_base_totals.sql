-- The district's totals for the area categories, null outside their base years. part is 'gross', or
-- 'other' for the handwiping that other categories count. control_year is the year whose controls
-- the tons hold: that of their emission factor, or their own where they were given as tons.
-- Grain: year, category, part, control year.
-- Units: short tons a year; cleaners is a count.
-- Source: BAAQMD sections 6.19.2 and 6.19.5.
-- Interface: internal
with stated as materialized (
    select
        year,
        input_named('cleaners_per_business', input, value) as cleaners_per_business,
        input_named('cleaner_lb_per_day', input, value) as cleaner_lb_per_day,
        input_named('cleaner_lb_per_day', input, set_year) as cleaner_year,
        input_named('state_handwiping_tpy', input, case when set_year = year then value end)
            as state_tpy,
        count(case when input = 'state_handwiping_tpy' then 1 end) > 0 as has_state_total,
        input_named('district_employment_fraction', input, interpolated_value) as district_share,
        input_named('other_handwiping_tpy', input, case when set_year = year then value end)
            as other_tpy
    from inputs_by_year
    where item is null
    group by year
),

state_handwiping as (
    select
        year,
        year as control_year,
        state_tpy
    from stated
    union all
    select
        year,
        gross.factor_year as control_year,
        exact_sum(gross.gross_tog_tpy) as state_tpy
    from gross_emissions as gross
    inner join stated using (year)
    where
        gross.equipment = 'handwiping' and not stated.has_state_total
        and year in (
            select staff.year from bay_area_employment as staff
            where staff.state_employees > 0
        )
    group by year, gross.factor_year
)

select
    year,
    '1934' as category,
    'gross' as part,
    stated.cleaner_year as control_year,
    counts.businesses * stated.cleaners_per_business as cleaners,
    cleaners * to_tpy(stated.cleaner_lb_per_day, 'lb/day') as tog_tpy
from stated
inner join baaqmd_businesses as counts using (year)
union all by name
select
    year,
    '1935' as category,
    'gross' as part,
    state_handwiping.control_year,
    state_handwiping.state_tpy * coalesce(stated.district_share, trends.default_share) as tog_tpy
from state_handwiping
inner join stated using (year)
inner join baaqmd_job_trends as trends using (year)
union all by name
select
    year,
    '1935' as category,
    'other' as part,
    year as control_year,
    other_tpy as tog_tpy
from stated
