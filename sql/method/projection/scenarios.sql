-- The scenarios that can be projected. The built-in one is made up, and is_illustration says so.
-- Grain: scenario.
-- Interface: public
with all_rows as (
    select
        scenario,
        load_id,
        year as growth_year
    from scenario_growth
    union all by name
    select
        scenario,
        load_id,
        year as control_year
    from scenario_controls
    union all by name
    select
        scenario,
        load_id,
        year as substitution_year
    from scenario_substitutions
    union all by name
    select
        scenario,
        load_id,
        start_date as rule_date
    from current_rules
    where scenario is not null
)

select
    scenario,
    bool_or(load_id is null) as is_illustration,
    count(growth_year) as growth_rows,
    min(growth_year) as first_growth_year,
    max(growth_year) as last_growth_year,
    count(control_year) as control_rows,
    count(substitution_year) as substitution_rows,
    count(rule_date) as rule_rows
from all_rows
group by scenario
