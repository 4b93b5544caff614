-- Each scenario's control rules. A null place, equipment or solvent group is any.
-- Grain: scenario, start year, place, equipment, solvent group.
-- Units: fractions. remaining_fraction is what the rule leaves of uncontrolled emissions.
-- Interface: public
with all_rows as (
    select * from seed_controls
    union all by name
    select
        *,
        concat(source_file, ', row ', source_row) as source
    from current_controls
)

select
    scenario,
    year,
    dis,
    equipment,
    solvent_group,
    control_efficiency,
    rule_effectiveness,
    rule_penetration,
    1 - control_efficiency * rule_effectiveness * rule_penetration as remaining_fraction,
    load_id,
    source,
    gai,
    county_fips,
    ab,
    rule,
    usd_per_ton
from all_rows
