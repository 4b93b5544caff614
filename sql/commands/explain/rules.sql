-- The rule rows of explain's ledger, with industry groups together where the arithmetic is alike.
select
    gai,
    usage,
    rule,
    start_date,
    voc_limit_g_per_l,
    voc_lb_per_gal,
    control_efficiency,
    rule_effectiveness,
    rule_penetration,
    left_before_share,
    left_after_share,
    year_share,
    left_at_survey_share,
    load_id,
    rule_source,
    firmness,
    string_agg(industry_group, ' ' order by industry_group) as industry_groups,
    exact_sum(tog_tpy) as tog_tpy
from explain_ledger
where step = 'rule'
group by all
order by gai, usage, industry_groups, start_date
