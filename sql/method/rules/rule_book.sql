-- The rule rows that count, numbered. A number holds only until the next load of rules.
-- Grain: rule_id.
-- Interface: internal
select
    (row_number() over (order by load_id, source_file, source_row))::integer as rule_id,
    rule,
    scenario,
    start_date,
    gai,
    county_fips,
    ab,
    dis,
    equipment,
    solvent_group,
    usage,
    industry_group,
    voc_limit_g_per_l,
    control_efficiency,
    rule_effectiveness,
    rule_effectiveness_low,
    rule_effectiveness_high,
    rule_penetration,
    usd_per_ton,
    coalesce(source, concat(source_file, ', row ', source_row)) as source,
    firmness,
    load_id,
    source_file,
    source_row
from current_rules
