-- The scenarios that `solvent project` takes, and what each holds.
select
    scenario,
    is_illustration,
    growth_rows,
    first_growth_year,
    last_growth_year,
    control_rows,
    substitution_rows,
    rule_rows
from scenarios
order by scenario
