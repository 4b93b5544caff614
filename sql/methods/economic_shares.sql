-- Each county's share of a state total: to economic areas by their index, then by population.
-- Counties in no area with an index share what is left, as the area 'rest'. Indexes are read at the
-- nearest year that the state's own covers, so that part and whole are of one year.
-- Grain: base year, county.
-- Source: CARB section 3.2, sample calculation 4.
-- Interface: public
with years as (
    select distinct year from state_base_years
),

inputs as (
    select * from inputs_by_year
    where input in ('economic_index', 'economic_area')
),

indexes as (
    select
        years.year,
        areas.item as economic_area,
        areas.interpolated_value as economic_index,
        state.interpolated_value as state_index
    from years
    inner join inputs as state on years.year = state.year and state.item = 'state'
    inner join inputs as areas
        on
            least(greatest(years.year, state.first_year), state.last_year) = areas.year
            and areas.input = 'economic_index'
),

residents as (
    select
        years.year,
        population.county_fips,
        interpolated(population.year, population.population, years.year) as population
    from years
    cross join population
    group by years.year, population.county_fips
),

counties as (
    select
        residents.*,
        coalesce(indexes.economic_area, 'rest') as economic_area,
        indexes.economic_index
    from residents
    left join inputs as members
        on residents.year = members.year and residents.county_fips = members.county_fips
    left join indexes
        on residents.year = indexes.year and members.value::bigint::varchar = indexes.economic_area
),

areas as (
    select
        counties.year,
        counties.economic_area,
        exact_sum(counties.population) as population,
        max(counties.economic_index) as stated_index,
        max(state.state_index) as state_index
    from counties
    inner join indexes as state on counties.year = state.year and state.economic_area = 'state'
    group by counties.year, counties.economic_area
),

with_rest as (
    select
        *,
        coalesce(
            stated_index,
            greatest(
                state_index - coalesce(sum(exact(stated_index)) over (partition by year), 0), 0
            )
        ) as economic_index
    from areas
),

area_shares as (
    select
        *,
        economic_index / sum(exact(economic_index)) over (partition by year)::double as area_share
    from with_rest
)

select
    year,
    counties.county_fips,
    economic_area,
    area_shares.economic_index,
    area_shares.area_share,
    counties.population,
    share_of(counties.population, area_shares.population) as share_of_area,
    area_shares.area_share * share_of_area as share
from counties
inner join area_shares using (year, economic_area)
