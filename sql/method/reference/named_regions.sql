-- The rows of regions, whose header describes them.
-- Grain: gai. 70 and up are offshore.
-- Interface: internal
-- Materialised: so that the views above it are quick to plan.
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
