-- A district that has a rule on solvent cleaning whose limit is not in the rule book. Its figure is
-- too high.
-- Grain: year, district.
-- Severity: warning
-- Remedy: `solvent report unread_rules` says how to add the limit.
-- Interface: internal
select
    notes.year,
    dis,
    concat(
        'its figure is too high, as no limit is loaded for rule ',
        array_to_string(list_sort(list(distinct unread_rules.rule)), ' or ')
    ) as detail
from district_notes as notes
inner join unread_rules using (dis)
where notes.topic = 'unread_rules' and notes.year >= unread_rules.known_year
group by notes.year, dis
