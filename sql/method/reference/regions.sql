-- CARB's regions: each is the part of one county in one air basin and one district.
-- Grain: gai. 70 and up are offshore.
-- Source: CARB region (GAI) table.
-- Interface: public
select
    seed_regions.gai,
    seed_regions.county_fips,
    seed_counties.co,
    seed_counties.county,
    seed_regions.ab,
    seed_air_basins.air_basin,
    seed_regions.dis,
    seed_districts.district,
    seed_regions.gai >= 70 as is_offshore
from seed_regions
inner join seed_counties using (county_fips)
inner join seed_air_basins using (ab)
inner join seed_districts using (dis)
