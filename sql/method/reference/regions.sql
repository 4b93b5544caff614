-- CARB's regions: each is the part of one county in one air basin and one district.
-- Grain: gai. 70 and up are offshore.
-- Source: CARB region (GAI) table.
-- Interface: public
select
    gai,
    county_fips,
    co,
    county,
    ab,
    air_basin,
    dis,
    district,
    is_offshore
from named_regions
