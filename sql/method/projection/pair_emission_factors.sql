-- The pounds of TOG in a gallon of each pair: weighted by the region's gallons, or the plain mean
-- of the pair's factors where the region uses none.
-- Grain: region, EIC.
-- Units: lb TOG per gallon.
-- Interface: internal
create or replace macro pair_emission_factors(from_year) as table
    with regional as (
        select
            gai,
            eic,
            share_of(exact_sum(af * uf * employees * ef), exact_sum(af * uf * employees)) as ef
        from gross_emissions
        where year = from_year::integer
        group by gai, eic
    ),

    plain as (
        select
            eic,
            exact_sum(ef) / count(*) as ef
        from factor_sets
        group by eic
    )

    select
        seed_regions.gai,
        plain.eic,
        coalesce(nullif(regional.ef, 0), plain.ef) as ef
    from seed_regions
    cross join plain
    left join regional on seed_regions.gai = regional.gai and plain.eic = regional.eic
