-- A county whose area TOG moved sharply since its last inventory: by more than 5 tons, and by a
-- factor of more than 1.2, plus 0.05 for each year between the two. A move that adopted rules
-- explain is not a jump.
-- Grain: year, county.
-- Severity: warning
-- Remedy: `solvent diff EARLIER LATER --county NAME` shows the cause.
-- Interface: internal
with totals as (
    select
        year,
        county_fips,
        exact_sum(area_tog_tpy) as area_tog_tpy,
        exact_sum(area_tog_tpy + rules_tog_tpy) as unruled_tpy
    from inventory
    group by year, county_fips
),

compared as (
    select
        *,
        lag(year) over history as last_year,
        lag(area_tog_tpy) over history as last_tpy,
        lag(unruled_tpy) over history as last_unruled_tpy,
        1.2 + 0.05 * (year - last_year - 1) as most_ratio
    from totals
    window history as (partition by county_fips order by year)
)

select
    year,
    county_fips,
    area_tog_tpy - last_tpy as tog_tpy,
    printf('area TOG went from %,.1f tons in %d to %,.1f', last_tpy, last_year, area_tog_tpy)
        as detail
from compared
where
    abs(area_tog_tpy - last_tpy) > 5
    and greatest(area_tog_tpy, last_tpy) > least(area_tog_tpy, last_tpy) * most_ratio
    and greatest(unruled_tpy, last_unruled_tpy) > least(unruled_tpy, last_unruled_tpy) * most_ratio
