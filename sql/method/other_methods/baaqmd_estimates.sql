-- The Bay Area method. Area categories lose the district's permits, and handwiping also what other
-- categories count, before they go to counties by employment.
-- Grain: category, year, region.
-- Units: short tons a year. The process rate is cold cleaners, or else employees.
-- Source: BAAQMD sections 6.19.2 and 6.19.5.
-- Interface: internal
with carried as (
    select * from baaqmd_series
),

district as (
    select
        year,
        equipment,
        exact_sum(case when place = 'gross' then tog_tpy end) as gross_tpy,
        gross_tpy - taken_from(gross_tpy, exact_sum(case when place != 'gross' then tog_tpy end))
            as area_tpy,
        max(cleaners) as cleaners
    from carried
    group by year, equipment
)

select
    categories.method,
    categories.category,
    fractions.year,
    counties.gai,
    coalesce(district.gross_tpy * fractions.fraction, 0) as gross_tog_tpy,
    coalesce(district.area_tpy * fractions.fraction, 0) as area_tog_tpy,
    coalesce(carried.tog_tpy, 0) as point_tog_tpy,
    coalesce(district.cleaners * fractions.fraction, fractions.employees) as gross_process_rate
from baaqmd_county_fractions as fractions
inner join baaqmd_counties as counties on fractions.county_fips = counties.county_fips
cross join baaqmd_categories as categories
left join district
    on
        fractions.year = district.year and categories.equipment = district.equipment
        and categories.source_type = 'area'
left join carried
    on
        fractions.year = carried.year and categories.category = carried.category
        and fractions.county_fips = carried.place
