-- The businesses behind cold cleaning in each base year: as stated, or else as counted where
-- count_businesses is 1. businesses is null in a year whose count is not wanted.
-- Grain: year.
-- Source: BAAQMD section 6.19.2(a).
-- Interface: internal
with counted as (
    select
        year,
        exact_sum(county_establishments) as nine_county_businesses,
        exact_sum(establishments) as census_businesses
    from baaqmd_establishments
    group by year
),

chosen as (
    select
        year,
        input_named('businesses', input, case when set_year = year then value end)
            as stated_businesses,
        coalesce(input_named('count_businesses', input, value) = 1, false) as is_wanted
    from inputs_by_year
    where input in ('businesses', 'count_businesses')
    group by year
)

select
    year,
    chosen.stated_businesses,
    counted.nine_county_businesses,
    counted.census_businesses,
    chosen.is_wanted,
    chosen.is_wanted and chosen.stated_businesses is null as is_used,
    case when is_used then counted.census_businesses else chosen.stated_businesses end as businesses
from chosen
left join counted using (year)
where coalesce(chosen.stated_businesses, counted.census_businesses) is not null
