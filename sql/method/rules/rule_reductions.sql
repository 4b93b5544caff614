-- The tons that each adopted rule takes from each gross figure. A rule is credited with what it
-- adds to those that started before it, so the rows add up to the inventory's rules_tog_tpy.
-- Grain: year, region, industry group, usage, EIC, row of a rule.
-- Units: short tons a year.
-- Interface: public
select
    removals.year,
    removals.gai,
    regions.county_fips,
    regions.county,
    regions.air_basin,
    regions.district,
    regions.ab,
    regions.dis,
    removals.industry_group,
    removals.usage,
    removals.eic,
    pairs.equipment,
    pairs.solvent_group,
    book.rule,
    book.start_date,
    removals.gross_tog_tpy * removals.removed_share as rules_tog_tpy,
    removals.gross_tog_tpy * removals.removed_share * pairs.rog_fraction as rules_rog_tpy,
    book.usd_per_ton,
    book.source,
    book.firmness,
    book.load_id
from rule_removals as removals
inner join rule_book as book using (rule_id)
inner join regions on removals.gai = regions.gai
inner join pairs on removals.eic = pairs.eic
