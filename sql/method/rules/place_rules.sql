-- Each row of a table of rules in each region that it covers. Of two rows of one rule, the more
-- specific names more of place, equipment, solvent, usage and industry. Of two that name the same
-- things (the same pattern), it has the narrower place.
-- Grain: rule_id, region.
-- Interface: internal
create or replace macro place_rules(rules_table) as table
    select
        book.* exclude (gai, county_fips, ab, dis),
        places.gai,
        places.region_count,
        (places.place != '')::integer
        + 2 * (book.equipment is not null)::integer
        + 4 * (book.solvent_group is not null)::integer
        + 8 * (book.usage is not null)::integer
        + 16 * (book.industry_group is not null)::integer as pattern,
        bit_count(pattern) as specificity
    from query_table(rules_table) as book
    inner join place_regions as places
        on place_named(book.gai, book.county_fips, book.ab, book.dis) = places.place
