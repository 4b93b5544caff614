-- The pounds of TOG in a gallon of each pair, weighted by the region's gallons. Where the region
-- uses none, the figure that the pair was loaded with, or the plain mean of its factors in force,
-- or of its earlier ones. Factors for a later year play no part.
-- Grain: region, EIC. ef is null for a loaded pair that has none of these.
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

    known as (
        select
            eic,
            ef,
            factor_id in (
                select factors.factor_id from factors
                where factors.year = from_year::integer
            ) as is_in_force
        from factor_sets
        where load_id is null or factor_year <= from_year::integer
        qualify is_in_force = max(is_in_force) over (partition by eic)
    ),

    plain as (
        select
            eic,
            exact_sum(ef) / count(*) as ef
        from known
        group by eic
    )

    select
        seed_regions.gai,
        pairs.eic,
        coalesce(nullif(regional.ef, 0), current_pairs.tog_lb_per_gal, plain.ef) as ef
    from pairs
    left join current_pairs using (equipment, solvent_group)
    left join plain on pairs.eic = plain.eic
    cross join seed_regions
    left join regional on seed_regions.gai = regional.gai and pairs.eic = regional.eic
