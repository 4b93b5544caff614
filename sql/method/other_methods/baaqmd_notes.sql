-- What the Bay Area method lacks or assumes in each year.
-- Grain: year, note.
-- Interface: internal
with inputs as (
    select * from method_inputs
),

stand_ins as (
    select
        unnest([
            'state_handwiping_tpy', 'district_employment_fraction',
            'other_handwiping_tpy', 'county_employees'
        ]) as input,
        unnest([
            'the state''s handwiping is this toolkit''s own, from its factors and employment',
            'the district''s share of handwiping is its share of the surveyed industries'' jobs',
            'handwiping that other categories count is not removed',
            'county fractions follow the surveyed industries'' jobs'
        ]) as stand_in
),

employment_span as (
    select
        min(year) as first_year,
        max(year) as last_year
    from bay_area_employment
),

growth as (
    select
        categories.category,
        count(inputs.year) > 0 as is_loaded,
        coalesce(min(inputs.year), min(employment_span.first_year)) as first_year,
        coalesce(max(inputs.year), max(employment_span.last_year)) as last_year
    from baaqmd_categories as categories
    cross join employment_span
    left join inputs on categories.category = inputs.item and inputs.input = 'growth_index'
    group by categories.category
),

permit_years as (
    select list(distinct point_totals.year order by point_totals.year) as years
    from point_totals
    inner join seed_regions using (gai)
    where seed_regions.dis = 'BA' and point_totals.route != 'not_degreasing'
),

years as (
    select year from baaqmd_years
),

-- The base years in which the main inventory's factors count, and for what.
factor_years as (
    select
        'handwiping' as used_for,
        year,
        true as uses_factors
    from bay_area_employment
    where
        state_employees is not null
        and 'state_handwiping_tpy' not in (select inputs.input from inputs)
    group by year
    union all
    select
        'permits' as used_for,
        permits.year,
        bool_or(permits.equipment is null) as uses_factors
    from permit_records as permits
    inner join seed_regions using (gai)
    where seed_regions.dis = 'BA' and permits.route != 'not_degreasing'
    group by permits.year
),

counted as (
    select
        string_agg(year::varchar, ', ' order by year) filter (is_used) as used_years,
        string_agg(year::varchar, ', ' order by year) filter (not is_wanted) as unused_years
    from baaqmd_businesses
    where census_businesses is not null
),

synthetic as (
    select
        years.year,
        max(year_notes.note) as note
    from factor_years
    left join year_notes
        on
            factor_years.year = year_notes.year and factor_years.uses_factors
            and year_notes.topic = 'synthetic_factors'
    cross join years
    group by years.year, factor_years.used_for
    having interpolated(factor_years.year, (year_notes.note is not null)::integer, years.year) > 0
)

select distinct
    year,
    note
from synthetic
union all
select
    years.year,
    concat(
        'businesses are counted from the establishments of ', counted.used_years,
        ', in a model-labelled choice of industries'
    ) as note
from years
inner join counted on counted.used_years is not null
union all
select
    years.year,
    concat(
        'the establishments of ', counted.unused_years, ' are not counted as businesses, since ',
        'count_businesses is not 1: see `solvent report baaqmd_businesses`'
    ) as note
from years
inner join counted on counted.unused_years is not null
union all
select
    years.year,
    concat(stand_ins.stand_in, ', since no ', stand_ins.input, ' is loaded') as note
from years
cross join stand_ins
where stand_ins.input not in (select inputs.input from inputs)
union all
select
    years.year,
    concat(
        'growth follows the district''s manufacturing jobs, since no growth_index is loaded, for ',
        string_agg(growth.category, ', ' order by growth.category)
    ) as note
from years
inner join growth on not growth.is_loaded
group by years.year
union all
select
    years.year,
    concat(
        'growth is known from ', growth.first_year, ' to ', growth.last_year,
        ', and held level beyond, for ', string_agg(growth.category, ', ' order by growth.category)
    ) as note
from years
inner join growth on years.year not between growth.first_year and growth.last_year
group by years.year, growth.first_year, growth.last_year
union all
select
    years.year,
    case
        when permit_years.years is null
            then 'no Bay Area permits are loaded: point categories are 0, and none are subtracted'
        else concat('permits are carried from those of ', array_to_string(permit_years.years, ', '))
    end as note
from years
inner join permit_years on not coalesce(list_contains(permit_years.years, years.year), false)
