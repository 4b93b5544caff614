-- The rows of region_shares, whose header describes them.
-- Grain: year, onshore region, industry group.
-- Interface: internal
-- Materialised: so that the views above it are quick to plan.
select
    year,
    county_fips,
    gai,
    industry_group,
    share,
    set_year,
    load_id
from region_shares_in((select list(inventory_years.year) from inventory_years))
