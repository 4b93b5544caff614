-- What CARB's two methods lack or assume in each year.
-- Grain: method, year, note.
-- Interface: internal
with growth as (
    select * from carb_growth
),

years as (
    select distinct
        method,
        year
    from carb_years
),

held as (
    select
        *,
        case
            when first_growth_year is null then base_year
            else least(greatest(year, first_growth_year), last_growth_year)
        end as held_year
    from growth
),

carried_inputs as (
    select
        bases.category,
        bases.year as base_year,
        string_agg(distinct used.input, ', ' order by used.input) as names
    from state_base_years as bases
    inner join seed_method_categories as categories using (category)
    inner join inputs_by_year as used on bases.year = used.year
    inner join seed_method_input_names as defined
        on used.input = defined.input and categories.method = defined.methods
    where
        used.input in (
            'national_production_lb', 'state_available_tpy', 'degreasing_fraction',
            'recycled_fraction', 'architectural_thinner_gal', 'state_population_fraction'
        )
        and used.set_year != bases.year
    group by bases.category, bases.year
)

select
    method,
    year,
    concat(
        category, ' is held at its ', held_year, ' level in ', count(*),
        case when count(*) = 1 then ' county' else ' counties' end,
        ', for want of a growth_index that reaches ', year
    ) as note
from held
where year not in (held_year, base_year)
group by method, year, category, held_year
union all
select distinct
    method,
    year,
    concat(
        category, ' lacks growth between its base year, ', base_year,
        ', and the years of its growth_index, ', first_growth_year, ' to ', last_growth_year
    ) as note
from growth
where year != base_year and base_year not between first_growth_year and last_growth_year
union all
select distinct
    growth.method,
    growth.year,
    concat(
        growth.category, ' is assumed to grow 3.29% a year from 1983 to 1987, since the ',
        'county factors are not printed'
    ) as note
from growth
inner join method_inputs as inputs on growth.category = inputs.item
where
    inputs.input = 'growth_index' and inputs.load_id is null and inputs.county_fips is null
    and growth.base_year < inputs.year and inputs.year <= growth.year
union all
select
    years.method,
    years.year,
    concat(
        categories.category, ' covers ', count(growth.county_fips), ' of the 58 counties, so ',
        'this is not the state''s total'
    ) as note
from years
inner join seed_method_categories as categories on years.method = categories.method
left join growth on categories.category = growth.category and years.year = growth.year
group by years.method, years.year, categories.category
having count(growth.county_fips) < 58
union all
select
    growth.method,
    growth.year,
    concat(
        count(*), ' counties have no economic index, and share their part of the state''s tons ',
        'by population alone'
    ) as note
from growth
inner join economic_shares as shares
    on growth.base_year = shares.year and growth.county_fips = shares.county_fips
where shares.economic_area = 'rest' and growth.category in ('thinning', 'manufacturing_synthetic')
group by growth.method, growth.year
union all
select distinct
    growth.method,
    growth.year,
    concat(
        'the base year ', base_year, ' takes from another year some values of ',
        carried_inputs.names
    ) as note
from growth
inner join carried_inputs using (category, base_year)
union all
select
    method,
    year,
    'no permits of its categories are loaded for the year, so none are subtracted' as note
from years
anti join carb_point_totals as points
    on
        years.year = points.year
        and (years.method = 'carb_thinning') = (points.category = 'thinning')
union all
select
    methods.method,
    calendar.year::integer as year,
    'a year without an inventory or permits has no estimate unless a growth_index reaches it: '
    || 'load one from the base year to that year with `solvent load method_inputs` (two equal '
    || 'values hold the tons level)' as note
from (select distinct carb_years.method from carb_years) as methods
cross join range(1900, 2201) as calendar (year)
anti join years on methods.method = years.method and calendar.year = years.year
