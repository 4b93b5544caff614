-- The share of a pair's gallons that has gone each way, from first_year to last_year. Once a place
-- has rows in force for a pair, they displace those of any wider place.
-- Grain: scenario, period, region, pair left, pair taken up.
-- Interface: internal
with periods as (
    select
        scenario,
        from_eic,
        year as first_year,
        lead(year - 1, 1, 9999) over (partition by scenario, from_eic order by year) as last_year
    from scenario_substitutions
    group by scenario, from_eic, year
),

in_force as (
    select
        moves.*,
        place_named(moves.gai, moves.county_fips, moves.ab, moves.dis) as place,
        periods.first_year,
        periods.last_year
    from periods
    inner join scenario_substitutions as moves using (scenario, from_eic)
    where periods.first_year >= moves.year
    qualify moves.year = max(moves.year) over (
        partition by moves.scenario, moves.from_eic, periods.first_year, place, moves.to_eic
    )
)

select
    in_force.scenario,
    in_force.first_year,
    in_force.last_year,
    places.gai,
    in_force.place,
    in_force.from_eic,
    in_force.to_eic,
    in_force.is_any_equipment,
    in_force.share,
    in_force.source
from in_force
inner join place_regions as places using (place)
qualify
    places.region_count = min(places.region_count)
        over (partition by in_force.scenario, in_force.from_eic, in_force.first_year, places.gai)
