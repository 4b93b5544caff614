-- A 95% Monte Carlo interval for each total of a year, beside its point estimate. For area tons,
-- each draw is of what the rules leave, loses the tons that permits take from the point estimate,
-- and stops at zero. Local estimates are held fixed. Permits are not subtracted by industry, so
-- choosing usages or industry groups gives gross tons.
-- Grain: group_by, which is state, basin, district, county, region, eic, equipment or
-- solvent_group, or several with commas. Columns of other levels are null. Filters are lists of
-- codes.
-- Units: short tons a year. no_spread_share is the part of the gross tons whose AF is held fixed.
-- Source: Pechan 1996, section III.D.
-- Interface: public
create or replace macro uncertainty_intervals(
    chosen_year,
    group_by := 'state',
    draws := 10000,
    seed := 1,
    spread := 'report',
    gross := false,
    districts := null,
    counties := null,
    eics := null,
    usages := null,
    industries := null
) as table
    with settings as (
        select
            case
                when gross or usages is not null or industries is not null then 'gross' else 'area'
            end
                as basis
    ),

    amounts as (
        select
            gai,
            eic,
            factor_id,
            drawn_tog_tpy as gross_tog_tpy
        from
            chosen_gross(
                chosen_year, gross or usages is not null or industries is not null,
                districts, counties, eics, usages, industries
            )
        union all by name
        select
            inventory.gai,
            inventory.eic,
            case
                when settings.basis = 'area' and local_cells.area_tog_tpy is null
                    then inventory.subtracted_tog_tpy
            end as subtracted_tog_tpy,
            case when settings.basis = 'area' then local_cells.area_tog_tpy end as local_tog_tpy
        from inventory
        left join local_cells using (year, gai, eic)
        cross join settings
        where
            is_chosen(
                inventory.year,
                inventory.dis,
                inventory.county_fips,
                chosen_year,
                districts,
                counties
            )
            and is_listed(inventory.eic, eics)
    ),

    grouped as (
        select
            case when is_grouped_by(group_by, ['region', 'gai']) then gai end as gai,
            case when is_grouped_by(group_by, ['basin', 'air_basin', 'region', 'gai']) then ab end
                as ab,
            case when is_grouped_by(group_by, ['district', 'region', 'gai']) then dis end as dis,
            case when is_grouped_by(group_by, ['county', 'region', 'gai']) then county_fips end
                as county_fips,
            case when is_grouped_by(group_by, ['eic']) then eic end as eic,
            case when is_grouped_by(group_by, ['equipment', 'eic']) then equipment end as equipment,
            case when is_grouped_by(group_by, ['solvent_group', 'eic']) then solvent_group end
                as solvent_group,
            factor_id,
            exact_sum(coalesce(gross_tog_tpy, 0)) as gross_tog_tpy,
            exact_sum(coalesce(subtracted_tog_tpy, 0)) as subtracted_tog_tpy,
            exact_sum(coalesce(local_tog_tpy, 0)) as local_tog_tpy
        from amounts
        inner join seed_regions using (gai)
        inner join pairs using (eic)
        group by all
    ),

    by_factor as materialized (
        select
            *,
            dense_rank() over (order by gai, ab, dis, county_fips, eic, equipment, solvent_group)
                as total_id
        from grouped
    ),

    totals as materialized (
        select
            by_factor.total_id,
            by_factor.gai,
            by_factor.ab,
            by_factor.dis,
            by_factor.county_fips,
            by_factor.eic,
            by_factor.equipment,
            by_factor.solvent_group,
            exact_sum(by_factor.gross_tog_tpy) as gross_tog_tpy,
            exact_sum(by_factor.subtracted_tog_tpy) as subtracted_tog_tpy,
            exact_sum(by_factor.local_tog_tpy) as local_tog_tpy,
            exact_sum(case when factor_spreads.af_sd is null then by_factor.gross_tog_tpy end)
                as no_spread_tog_tpy
        from by_factor
        left join factor_spreads using (factor_id)
        group by all
    ),

    drawn as materialized (
        select * from uncertainty_draws(
            chosen_year, draws := draws, seed := seed, spread := spread
        )
    ),

    -- A total is the inner product of two lists in factor order. That is far faster than a
    -- join and a sum, and adds in the same order on any number of threads.
    draw_lists as (
        select list(multiplier order by factor_id) as multipliers
        from drawn
        group by draw
    ),

    total_lists as (
        select
            totals.total_id,
            totals.subtracted_tog_tpy,
            list(coalesce(by_factor.gross_tog_tpy, 0) order by drawn.factor_id) as tons
        from totals
        inner join drawn on drawn.draw = 1
        left join by_factor
            on totals.total_id = by_factor.total_id and drawn.factor_id = by_factor.factor_id
        group by totals.total_id, totals.subtracted_tog_tpy
    ),

    simulated as (
        select
            total_lists.total_id,
            greatest(
                list_inner_product(total_lists.tons, draw_lists.multipliers)
                - total_lists.subtracted_tog_tpy,
                0
            ) as tog_tpy
        from draw_lists
        cross join total_lists
    ),

    summarised as (
        select
            total_id,
            exact_sum(tog_tpy) / count(*) as mean_tog_tpy,
            quantile_disc(tog_tpy, [0.025, 0.975]) as bounds
        from simulated
        group by total_id
    )

    select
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
        settings.basis,
        -- Rounding drops the last bits, in which one build of DuckDB may differ from another.
        round(greatest(totals.gross_tog_tpy - totals.subtracted_tog_tpy, 0) + local_tog_tpy, 6)
            as estimate_tog_tpy,
        round(summarised.mean_tog_tpy + local_tog_tpy, 6) as mean_tog_tpy,
        round(summarised.bounds[1] + local_tog_tpy, 6) as p025_tog_tpy,
        round(summarised.bounds[2] + local_tog_tpy, 6) as p975_tog_tpy,
        round(
            share_of(
                coalesce(totals.no_spread_tog_tpy, 0) + local_tog_tpy,
                totals.gross_tog_tpy + local_tog_tpy
            ),
            6
        ) as no_spread_share
    from totals
    cross join settings
    inner join summarised on totals.total_id = summarised.total_id
    left join seed_air_basins on totals.ab = seed_air_basins.ab
    left join seed_districts on totals.dis = seed_districts.dis
    left join seed_counties on totals.county_fips = seed_counties.county_fips
    order by
        seed_air_basins.air_basin,
        seed_districts.district,
        seed_counties.county,
        totals.eic,
        totals.equipment,
        totals.solvent_group
