-- Each economic area's index in each base year, on the scale of the state's. A published index is
-- divided only by the published state's and a loaded one by the loaded state's, at the nearest year
-- that both cover. A loaded series counts from its first year, so later years leave 1983 alone.
-- Grain: base year, economic area or 'state'.
-- Source: CARB section 3.2, sample calculation 4.
-- Interface: internal
with known as (
    select
        item,
        year,
        value,
        false as is_loaded
    from seed_method_inputs
    where input = 'economic_index'
    union all
    select
        item,
        year,
        value,
        true as is_loaded
    from current_method_inputs
    where input = 'economic_index'
),

spans as (
    select
        areas.item,
        is_loaded,
        greatest(min(areas.year), min(state.year)) as first_year,
        least(max(areas.year), max(state.year)) as last_year
    from known as areas
    inner join known as state using (is_loaded)
    where state.item = 'state'
    group by areas.item, is_loaded
),

in_force as (
    select
        years.year,
        spans.item,
        spans.is_loaded,
        least(greatest(years.year, spans.first_year), spans.last_year) as read_year
    from (select distinct state_base_years.year from state_base_years) as years
    inner join spans on spans.first_year <= least(greatest(years.year, 1983), spans.last_year)
    qualify spans.is_loaded = max(spans.is_loaded) over (partition by years.year, spans.item)
),

paired as (
    select
        in_force.year,
        in_force.item as economic_area,
        in_force.is_loaded,
        interpolated(areas.year, areas.value, in_force.read_year) as own_index,
        interpolated(state.year, state.value, in_force.read_year) as state_index
    from in_force
    inner join known as areas on in_force.item = areas.item and in_force.is_loaded = areas.is_loaded
    inner join known as state on state.item = 'state' and in_force.is_loaded = state.is_loaded
    group by in_force.year, in_force.item, in_force.is_loaded, in_force.read_year
)

select
    year,
    economic_area,
    is_loaded,
    own_index * (
        max(case when economic_area = 'state' then own_index end) over (partition by year)
        / state_index
    ) as economic_index
from paired
