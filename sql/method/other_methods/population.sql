-- Residents by county. basis is estimate, projection or loaded.
-- Grain: year, county.
-- Source: loaded rows; else the Census Bureau to 2022, then the California Department of Finance.
-- Interface: public
with candidates as (
    select * from seed_population
    union all by name
    select
        *,
        'loaded' as basis,
        source_file as source
    from current_population
)

select
    candidates.year,
    candidates.county_fips,
    seed_counties.county,
    candidates.population,
    candidates.basis,
    candidates.load_id,
    candidates.source
from candidates
inner join seed_counties using (county_fips)
qualify
    candidates.load_id is not distinct from
    max(candidates.load_id) over (partition by candidates.year, candidates.county_fips)
