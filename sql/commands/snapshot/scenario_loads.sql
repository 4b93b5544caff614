-- The loads that make up a scenario.
with all_rows as (
    select * from current_growth
    union all by name
    select * from current_controls
    union all by name
    select * from current_substitutions
    union all by name
    select * from current_rules
)

select distinct load_id
from all_rows
where scenario = $scenario
