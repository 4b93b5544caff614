-- What the adopted rules together remove from each gross figure that they touch.
-- Grain: year, region, industry group, usage, EIC.
-- Units: short tons a year.
-- Interface: internal
select
    year,
    gai,
    industry_group,
    usage,
    eic,
    left_by_rules(exact_sum(removed_share)) as left_share,
    gross_tog_tpy * (1 - left_share) as rules_tog_tpy
from rule_removals
group by year, gai, industry_group, usage, eic, gross_tog_tpy
