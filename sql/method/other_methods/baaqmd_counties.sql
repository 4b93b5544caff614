-- The Bay Area district's nine counties, each with its one onshore region.
-- Grain: county.
-- Interface: internal
select
    gai,
    county_fips
from regions
where dis = 'BA' and not is_offshore
