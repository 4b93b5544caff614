-- Each quantity in every year: interpolated between its base years, and carried beyond them by
-- growth x control. place is a county for permits, and else the part of the district's total.
-- Grain: category, place, year.
-- Units: short tons a year.
-- Source: BAAQMD sections 6.19.2 and 6.19.5.
-- Interface: internal
with bases as (
    select * rename (part as place) from baaqmd_base_totals
    union all by name
    select * rename (county_fips as place) from baaqmd_base_permits
),

profiles as (
    select * from baaqmd_activity
),

between_bases as (
    select
        bases.category,
        bases.place,
        years.year,
        least(greatest(years.year, min(bases.year)), max(bases.year)) as nearest_year,
        interpolated(bases.year, bases.tog_tpy, years.year) as tog_tpy
    from bases
    cross join baaqmd_years as years
    where bases.tog_tpy is not null
    group by bases.category, bases.place, years.year
)

select
    category,
    categories.equipment,
    between_bases.place,
    year,
    between_bases.tog_tpy * relative_to_base(profiles.activity, nearest.activity) as tog_tpy
from between_bases
inner join baaqmd_categories as categories using (category)
inner join profiles using (category, year)
inner join profiles as nearest
    on between_bases.category = nearest.category and between_bases.nearest_year = nearest.year
