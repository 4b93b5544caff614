-- The loaded species that each category takes. gai is null where a county's regions are all alike.
-- Grain: method, category, county or region, profile, species.
-- Interface: internal
with county_sizes as (
    select
        county_fips,
        count(*) as region_count
    from regions
    where not is_offshore
    group by county_fips
),

matched as (
    select distinct
        matches.* replace (
            case
                when
                    county_sizes.region_count
                    > count(*) over (partition by method, category, county_fips, code, place)
                    then matches.gai
            end as gai
        )
    from match_speciation('current_speciation') as matches
    inner join county_sizes using (county_fips)
)

select
    matched.method,
    matched.category,
    matched.county_fips,
    matched.gai,
    loaded.code,
    loaded.profile,
    loaded.species,
    loaded.cas,
    loaded.mass_fraction,
    loaded.mol_per_g,
    loaded.tog_per_voc
from matched
inner join current_speciation as loaded
    on
        matched.code is not distinct from loaded.code
        and matched.pollutant = loaded.pollutant
        and matched.place = place_named(loaded.gai, loaded.county_fips, loaded.ab, loaded.dis)
