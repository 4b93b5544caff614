-- The tons that each row of an adopted rule removes. In a projection they are the base year's.
-- Units: short tons a year.
select
    book.rule,
    book.start_date::varchar as start_date,
    book.equipment,
    book.solvent_group,
    book.usage,
    book.industry_group,
    book.voc_limit_g_per_l,
    book.control_efficiency,
    book.rule_effectiveness,
    book.rule_penetration,
    round(exact_sum(removals.rules_tog_tpy), 6) as rules_tog_tpy,
    round(exact_sum(removals.rules_tog_tpy * snapshot_pairs.rog_fraction), 6) as rules_rog_tpy,
    book.firmness,
    book.source,
    book.source_row
from snapshot_removals as removals
inner join snapshot_rules as book using (rule_id)
inner join snapshot_pairs using (eic)
group by all
order by all
