-- uncertainty_intervals for a list of levels, from one set of draws.
-- Grain: level, total.
-- Units: short tons a year.
-- Interface: internal
create or replace macro level_intervals(
    chosen_year, levels, draws, seed, spread, is_gross,
    districts, counties, eics, usages, industries
) as table
    with terms as materialized (
        select * from interval_terms(
            chosen_year, levels, is_gross, districts, counties, eics, usages, industries
        )
    ),

    distributions as materialized (
        select * from factor_distributions(chosen_year, spread)
    ),

    totals as (
        select
            total_id,
            level,
            gai,
            ab,
            dis,
            county_fips,
            eic,
            equipment,
            solvent_group,
            exact_sum(drawn_tog_tpy) as drawn_tpy,
            exact_sum(subtracted_tog_tpy) as subtracted_tpy,
            exact_sum(local_tog_tpy) as local_tpy,
            exact_sum(case when no_spread_reason is null then 0 else drawn_tog_tpy end) as fixed_tpy
        from terms
        left join distributions using (factor_id)
        group by all
    )

    select
        totals.level,
        chosen_year::integer as year,
        totals.gai,
        totals.ab,
        seed_air_basins.air_basin,
        totals.dis,
        seed_districts.district,
        totals.county_fips,
        seed_counties.county,
        totals.eic,
        totals.equipment,
        totals.solvent_group,
        case when is_gross then 'gross' else 'area' end as basis,
        -- Rounding drops the last bits, in which one build of DuckDB may differ from another.
        round(greatest(drawn_tpy - subtracted_tpy, 0) + local_tpy, 6) as estimate_tog_tpy,
        round(coalesce(drawn.mean_tog_tpy, 0) + local_tpy, 6) as mean_tog_tpy,
        round(coalesce(drawn.bounds[1], 0) + local_tpy, 6) as p025_tog_tpy,
        round(coalesce(drawn.bounds[2], 0) + local_tpy, 6) as p975_tog_tpy,
        round(share_of(fixed_tpy + local_tpy, drawn_tpy + local_tpy), 6) as no_spread_share
    from totals
    left join simulate_totals('terms', 'distributions', draws, seed) as drawn using (total_id)
    left join seed_air_basins on totals.ab = seed_air_basins.ab
    left join seed_districts on totals.dis = seed_districts.dis
    left join seed_counties on totals.county_fips = seed_counties.county_fips
