-- The part of a county's people that lives in each of its regions, for a list of years. Group 8's
-- shares are used: they alone follow population in every seeded set.
-- Grain: year, onshore region.
-- Interface: internal
create or replace macro population_shares(wanted_years) as table
    select
        year,
        county_fips,
        gai,
        share
    from region_shares_in(wanted_years)
    where industry_group = '8'
