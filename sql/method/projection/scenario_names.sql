-- The names in scenarios, for the many checks that need no more. A scenario outlives the load that
-- is superseded, so every active load counts.
-- Grain: scenario.
-- Interface: internal
with named as (
    select
        scenario,
        null::integer as load_id
    from seed_growth
    union all by name
    select scenario from seed_controls
    union all by name
    select scenario from seed_substitutions
    union all by name
    select
        scenario,
        load_id
    from loaded_growth
    union all by name
    select
        scenario,
        load_id
    from loaded_controls
    union all by name
    select
        scenario,
        load_id
    from loaded_substitutions
    union all by name
    select
        scenario,
        load_id
    from loaded_rules
)

select
    scenario,
    bool_or(load_id is null) as is_illustration
from named
where
    scenario is not null
    and (load_id is null or load_id in (select active_loads.load_id from active_loads))
group by scenario
