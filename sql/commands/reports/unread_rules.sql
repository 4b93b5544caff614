-- District rules that are known to exist, and whose limits are not loaded.
-- Note: To add one, run `solvent template rules -o rules.csv`, fill in the rule, start_date,
-- district, equipment and limit from the rule's text, and run `solvent load rules rules.csv`. Give
-- a rule_effectiveness too: a blank is 100%, where the rule book assumes 85%. Where a rule sets no
-- limit, a control_efficiency of 0 records that.
select
    district,
    dis,
    unread_rules.rule,
    unread_rules.equipment,
    unread_rules.known_year,
    unread_rules.source
from unread_rules
inner join seed_districts using (dis)
where
    dis in (
        select seed_regions.dis from seed_regions
        where is_chosen(0, seed_regions.dis, seed_regions.county_fips, null, $districts, $counties)
    )
order by all
