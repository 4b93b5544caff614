-- The adopted rules, and those proposed in a scenario. A null place or code is any. A ban is an
-- efficiency of 1, and an exemption one of 0.
-- Grain: row of a rule.
-- Interface: public
-- Name: yields to a user's own.
select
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
    source,
    firmness,
    load_id,
    source_file,
    source_row
from rule_book
