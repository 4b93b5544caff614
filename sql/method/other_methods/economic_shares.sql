-- Each county's share of a state total: to economic areas by their index, then by population.
-- Counties in no area with an index share what is left, as the area 'rest'. economic_index is on
-- the scale of the state's index in force.
-- Grain: base year, county.
-- Source: CARB section 3.2, sample calculation 4.
-- Interface: public
with years as (
    select distinct year from state_base_years
),

indexes as (
    select * from economic_indexes
),

members as (
    select * from inputs_by_year
    where input = 'economic_area'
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
    left join members
        on residents.year = members.year and residents.county_fips = members.county_fips
    left join indexes
        on
            residents.year = indexes.year and members.value::bigint::varchar = indexes.economic_area
            -- A county that joins a published area later was not in its published index.
            and (indexes.is_loaded or members.set_year <= greatest(residents.year, 1983))
),

areas as (
    select
        counties.year,
        counties.economic_area,
        exact_sum(counties.population) as population,
        max(counties.economic_index) as stated_index,
        max(state.economic_index) as state_index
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
