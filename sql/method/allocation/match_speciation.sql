-- The code and place, in a table of species, that each category takes in each region. As in SMOKE,
-- a row for the code outranks a default, and then the narrower place wins.
-- Grain: method, category, onshore region.
-- Interface: internal
create or replace macro match_speciation(species_table) as table
    with given as (
        select distinct
            code,
            pollutant,
            place_named(gai, county_fips, ab, dis) as place,
            -- In the first release's loads, 06000 is the state, which outranks the nation.
            place_named(gai, nullif(county_fips, '06000'), ab, dis) as known_place,
            place_rank(gai, nullif(county_fips, '06000'), ab, dis) as narrowness
        from query_table(species_table)
    )

    select
        categories.method,
        categories.category,
        regions.gai,
        regions.county_fips,
        given.code,
        given.pollutant,
        given.place
    from allocation_categories as categories
    inner join given
        on
            categories.pollutant = given.pollutant
            and (
                given.code is null
                or given.code in (replace(categories.eic, '-', ''), categories.scc)
            )
    inner join place_regions on given.known_place = place_regions.place
    inner join regions on place_regions.gai = regions.gai
    where not regions.is_offshore
    -- An EIC is longer than an SCC.
    qualify row_number() over (
        partition by categories.method, categories.category, regions.gai
        order by length(given.code) desc nulls last, given.narrowness desc, given.place desc
    ) = 1
