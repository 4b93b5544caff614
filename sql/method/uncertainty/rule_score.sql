-- Where a rule's effectiveness stands in one draw, in all its rows and places: uniform from -1, the
-- low end of its range, through 0, its stated value, to 1.
-- Interface: internal
create or replace macro rule_score(seed, draw, rule_name) as
uniform_from(random_bits(seed, draw, 'rule ' || lower(rule_name)), 0, -1, 1)
