-- The Bay Area method. Each quantity is interpolated between its base years, and carried beyond
-- them by growth x control. Area categories lose the district's permits, and handwiping also what
-- other categories count, before they go to counties by employment.
-- Grain: category, year, region.
-- Units: short tons a year.
-- Source: BAAQMD sections 6.19.2 and 6.19.5.
-- Interface: internal
with years as (
    select year from baaqmd_years
),

categories as (
    select * from seed_method_categories
    where method = 'baaqmd_cleaning'
),

counties as (
    select * from regions
    where dis = 'BA' and not is_offshore
),

inputs as (
    select * from inputs_by_year
    where year in (select years.year from years)
),

staff as (
    select * from bay_area_employment
),

district_staff as (
    select
        year,
        exact_sum(manufacturing_employees) as manufacturing_employees,
        exact_sum(employees) / max(state_employees) as state_share
    from staff
    group by year
),

by_year as (
    select
        years.year,
        interpolated(known.year, known.manufacturing_employees, years.year) as default_index,
        interpolated(
            case when known.state_share is not null then known.year end,
            known.state_share,
            years.year
        ) as default_share
    from years
    cross join district_staff as known
    group by years.year
),

profiles as (
    select
        categories.category,
        by_year.year,
        coalesce(input_named('growth_index', input, interpolated_value), max(by_year.default_index))
        * (1 - input_named('control_efficiency', input, value)) as activity
    from by_year
    cross join categories
    inner join inputs on by_year.year = inputs.year and categories.category = inputs.item
    group by categories.category, by_year.year
),

stated as (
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
    from inputs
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
            select district_staff.year from district_staff
            where district_staff.state_share is not null
        )
    group by year
),

-- The whole mix, since a solvent's end does not take its equipment out of use.
permits as (
    select
        parts.year,
        seed_regions.county_fips,
        parts.equipment,
        exact_sum(parts.whole_mix_tpy) as point_tog_tpy
    from point_parts as parts
    inner join seed_regions using (gai)
    where seed_regions.dis = 'BA'
    group by parts.year, seed_regions.county_fips, parts.equipment
),

permit_years as (
    select distinct year from permits
),

-- A place is a county for permits, and else names what the district's figure is.
bases as (
    select
        year,
        unnest(['1934', '1935', '1935']) as category,
        unnest(['gross', 'gross', 'other']) as place,
        unnest([
            stated.cold_tpy,
            case when stated.has_state_total then stated.state_tpy else own.state_tpy end
            * coalesce(stated.district_share, by_year.default_share),
            stated.other_tpy
        ]) as tog_tpy
    from stated
    inner join by_year using (year)
    left join own_handwiping as own using (year)
    union all
    select
        permit_years.year,
        categories.category,
        counties.county_fips as place,
        coalesce(permits.point_tog_tpy, 0) as tog_tpy
    from permit_years
    cross join counties
    cross join categories
    left join permits using (year, county_fips, equipment)
    where categories.source_type = 'point'
),

between_bases as (
    select
        bases.category,
        bases.place,
        years.year,
        least(greatest(years.year, min(bases.year)), max(bases.year)) as nearest_year,
        interpolated(bases.year, bases.tog_tpy, years.year) as tog_tpy
    from bases
    cross join years
    where bases.tog_tpy is not null
    group by bases.category, bases.place, years.year
),

carried as (
    select
        category,
        categories.equipment,
        between_bases.place,
        year,
        between_bases.tog_tpy * relative_to_base(profiles.activity, nearest.activity) as tog_tpy
    from between_bases
    inner join categories using (category)
    inner join profiles using (category, year)
    inner join profiles as nearest
        on between_bases.category = nearest.category and between_bases.nearest_year = nearest.year
),

district as (
    select
        year,
        equipment,
        exact_sum(case when place = 'gross' then tog_tpy end) as gross_tpy,
        gross_tpy - taken_from(gross_tpy, exact_sum(case when place != 'gross' then tog_tpy end))
            as area_tpy
    from carried
    group by year, equipment
),

county_staff as (
    select
        years.year,
        staff.county_fips,
        coalesce(
            max(inputs.interpolated_value), interpolated(staff.year, staff.employees, years.year)
        ) as employees
    from years
    cross join staff
    left join inputs
        on
            years.year = inputs.year and staff.county_fips = inputs.county_fips
            and inputs.input = 'county_employees'
    group by years.year, staff.county_fips
),

fractions as (
    select
        year,
        county_fips,
        employees / sum(exact(employees)) over (partition by year)::double as fraction
    from county_staff
)

select
    categories.method,
    categories.category,
    fractions.year,
    counties.gai,
    coalesce(district.gross_tpy * fractions.fraction, 0) as gross_tog_tpy,
    coalesce(district.area_tpy * fractions.fraction, 0) as area_tog_tpy,
    coalesce(carried.tog_tpy, 0) as point_tog_tpy
from fractions
inner join counties on fractions.county_fips = counties.county_fips
cross join categories
left join district
    on
        fractions.year = district.year and categories.equipment = district.equipment
        and categories.source_type = 'area'
left join carried
    on
        fractions.year = carried.year and categories.category = carried.category
        and fractions.county_fips = carried.place
