-- The share of a pair's gallons that has gone each way, from first_year to last_year. Once a
-- district has rows in force for a pair, they displace the statewide rows for that pair.
-- Grain: scenario, period, district, pair left, pair taken up.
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
        rules.*,
        periods.first_year,
        periods.last_year
    from periods
    inner join scenario_substitutions as rules using (scenario, from_eic)
    where periods.first_year >= rules.year
    qualify rules.year = max(rules.year) over (
        partition by rules.scenario, rules.from_eic, periods.first_year, rules.dis, rules.to_eic
    )
)

select
    in_force.scenario,
    in_force.first_year,
    in_force.last_year,
    districts.dis,
    in_force.from_eic,
    in_force.to_eic,
    in_force.share,
    in_force.source
from in_force
inner join seed_districts as districts on coalesce(in_force.dis, districts.dis) = districts.dis
qualify
    in_force.dis is not distinct from max(in_force.dis)
        over (partition by in_force.scenario, in_force.from_eic, in_force.first_year, districts.dis)
