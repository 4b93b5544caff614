-- Each quantity in every year, as growth x control x base. The base years' tons, as if
-- uncontrolled, are joined by straight lines and held level beyond. Growth is how far the profile
-- departs from its own such line. Jobs, which only stand in for a profile, count beyond the base
-- years alone. place is a county for permits, and else the part of the district's total.
-- Grain: category, place, year.
-- Units: short tons a year; cleaners is a count.
-- Source: BAAQMD sections 6.19.2 and 6.19.5.
-- Interface: internal
with bases as (
    select * rename (part as place) from baaqmd_base_totals
    union all by name
    select
        * rename (county_fips as place),
        year as control_year
    from baaqmd_base_permits
),

controls as materialized (
    select * from baaqmd_controls
),

growth as materialized (
    select * from baaqmd_growth
),

uncontrolled as (
    select
        bases.category,
        bases.place,
        bases.year,
        exact_sum(bases.tog_tpy / controls.left_fraction) as tog_tpy,
        max(bases.cleaners) as cleaners,
        max(growth.growth_index) as growth_index
    from bases
    inner join controls on bases.category = controls.category and bases.control_year = controls.year
    inner join growth on bases.category = growth.category and bases.year = growth.year
    where bases.tog_tpy is not null
    group by bases.category, bases.place, bases.year
),

grown as (
    select
        category,
        known.place,
        growth.year,
        case
            when growth.is_loaded or growth.year not between min(known.year) and max(known.year)
                then growth.growth_index / interpolated(known.year, known.growth_index, growth.year)
            else 1
        end as growth_ratio,
        growth_ratio * interpolated(known.year, known.tog_tpy, growth.year) as tog_tpy,
        growth_ratio * interpolated(known.year, known.cleaners, growth.year) as cleaners
    from uncontrolled as known
    inner join growth using (category)
    group by category, known.place, growth.year, growth.growth_index, growth.is_loaded
)

select
    category,
    categories.equipment,
    grown.place,
    year,
    grown.tog_tpy * controls.left_fraction as tog_tpy,
    grown.cleaners
from grown
inner join baaqmd_categories as categories using (category)
inner join controls using (category, year)
