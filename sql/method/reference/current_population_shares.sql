-- Loaded population shares that still count: a later load supersedes the year and county.
-- Grain: year, region.
-- Interface: internal
select
    shares.load_id,
    shares.year,
    seed_regions.county_fips,
    shares.gai,
    shares.share
from loaded_population_shares as shares
inner join active_loads using (load_id)
inner join seed_regions using (gai)
qualify
    shares.load_id = max(shares.load_id) over (partition by shares.year, seed_regions.county_fips)
