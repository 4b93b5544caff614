-- The factors behind a total, ranked by their share of its variance. The total is what the rules
-- leave before permits, without local estimates; or gross, as for uncertainty_intervals. The shares
-- are worked out exactly, not drawn, and sum to 1 with the row for employment. Filters are lists of
-- codes.
-- Grain: factor_id, and one row for employment.
-- Units: short tons a year.
-- Interface: public
create or replace macro uncertainty_drivers(
    chosen_year,
    spread := 'report',
    districts := null,
    counties := null,
    eics := null,
    usages := null,
    industries := null,
    gross := false
) as table
    with tons as (
        select
            factor_id,
            exact_sum(gross_tog_tpy) as gross_tog_tpy,
            exact_sum(drawn_tog_tpy) as drawn_tog_tpy
        from
            chosen_gross(
                chosen_year, gross or usages is not null or industries is not null,
                districts, counties, eics, usages, industries
            )
        group by factor_id
        having exact_sum(drawn_tog_tpy) > 0
    ),

    inputs as (
        select
            factor_id,
            cut_normal_moments(af_normal.cv, af_normal.low, af_normal.high) as af_moments,
            cut_normal_moments(ef_normal.cv, ef_normal.low, ef_normal.high) as ef_moments,
            (uf_low + uf_high) / 2 as uf_mean,
            (uf_low * uf_low + uf_low * uf_high + uf_high * uf_high) / 3 as uf_square
        from factor_distributions(chosen_year, spread)
    ),

    products as materialized (
        select
            tons.factor_id,
            tons.gross_tog_tpy,
            tons.drawn_tog_tpy
            * inputs.af_moments['mean']
            * inputs.ef_moments['mean']
            * inputs.uf_mean
                as mean_tog_tpy,
            pow(tons.drawn_tog_tpy, 2) * inputs.af_moments['square'] * inputs.ef_moments['square']
            * inputs.uf_square as mean_square
        from tons
        inner join inputs using (factor_id)
    ),

    -- Employment E multiplies the sum S of the factors' tons, and its mean is 1, so
    -- var(E S) = (1 + var(E)) var(S) + var(E) mean(S)^2.
    variances as (
        select
            factor_id,
            gross_tog_tpy,
            mean_tog_tpy,
            (1 + pow(employment_error(), 2) / 3) * greatest(mean_square - pow(mean_tog_tpy, 2), 0)
                as variance
        from products
        union all by name
        select
            'employment' as factor_id,
            pow(employment_error() * exact_sum(mean_tog_tpy), 2) / 3 as variance
        from products
        having count(*) > 0
    )

    select
        row_number() over (order by variances.variance desc, variances.factor_id asc) as rank,
        variances.factor_id,
        spreads.usage,
        spreads.eic,
        spreads.equipment,
        spreads.solvent_group,
        spreads.industry_groups,
        spreads.ozone_regions,
        spreads.n,
        variances.gross_tog_tpy,
        round(variances.mean_tog_tpy, 6) as mean_tog_tpy,
        round(sqrt(variances.variance), 6) as sd_tog_tpy,
        round(share_of(variances.variance, sum(exact(variances.variance)) over ()::double), 9)
            as variance_share,
        spreads.no_spread_reason
    from variances
    left join factor_spreads as spreads using (factor_id)
    order by rank
