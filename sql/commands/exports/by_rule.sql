-- What each adopted rule removes, largest first. In a projection they are the base year's.
-- Units: short tons a year.
select
    book.rule,
    exact_sum(removals.rules_tog_tpy) as rules_tog_tpy,
    exact_sum(removals.rules_tog_tpy * snapshot_pairs.rog_fraction) as rules_rog_tpy
from snapshot_removals as removals
inner join snapshot_rules as book using (rule_id)
inner join snapshot_pairs using (eic)
group by book.rule
order by rules_tog_tpy desc, book.rule asc
