-- The factors and rules behind a total, ranked by their share of its variance. The total is what
-- the rules leave before permits, without local estimates; or gross, as for uncertainty_intervals.
-- The shares are worked out exactly, not drawn, and sum to 1. Filters are lists of codes.
-- Grain: factor_id. That is 'employment' in one row, and 'rule: NAME' for a rule's effectiveness.
-- Units: short tons a year.
-- Interface: public
create or replace macro uncertainty_drivers(
    chosen_year,
    spread := 'standard_error',
    districts := null,
    counties := null,
    eics := null,
    usages := null,
    industries := null,
    gross := false
) as table
    with tons as materialized (
        select
            factor_id,
            rule,
            exact_sum(gross_tog_tpy) as gross_tog_tpy,
            exact_sum(drawn_tog_tpy) as drawn_tog_tpy,
            coalesce(exact_sum(weakest_tpy), 0) as weakest_tpy,
            coalesce(exact_sum(strongest_tpy), 0) as strongest_tpy
        from
            chosen_gross(
                chosen_year, gross or usages is not null or industries is not null,
                districts, counties, eics, usages, industries
            )
        group by factor_id, rule
    ),

    ruled as (
        select
            factor_id,
            exact_sum(gross_tog_tpy) as gross_tog_tpy,
            exact_sum(drawn_tog_tpy + swing_mean(weakest_tpy, strongest_tpy)) as ruled_mean,
            exact_sum(swing_variance(weakest_tpy, strongest_tpy)) as ruled_variance
        from tons
        group by factor_id
        having ruled_mean > 0
    ),

    inputs as (
        select
            *,
            cut_normal_moments(af_normal.cv, af_normal.low, af_normal.high) as af_moments,
            cut_normal_moments(ef_normal.cv, ef_normal.low, ef_normal.high) as ef_moments
        from factor_distributions(chosen_year, spread)
    ),

    products as materialized (
        select
            ruled.*,
            no_spread_reason,
            af_moments['mean'] * ef_moments['mean'] * uf_mean as multiplier_mean,
            coalesce(exp(af_log_sd * af_log_sd), af_moments['square']) * ef_moments['square']
            * uf_square as multiplier_square,
            ruled_mean * multiplier_mean as mean_tog_tpy
        from ruled
        inner join inputs using (factor_id)
    ),

    names as (
        select min(rule) as name from rule_book
        group by lower(rule)
    ),

    -- What a factor and a rule do only together goes to the factor.
    before_employment as (
        select
            factor_id,
            gross_tog_tpy,
            mean_tog_tpy,
            no_spread_reason,
            greatest(multiplier_square - pow(multiplier_mean, 2), 0)
            * (pow(ruled_mean, 2) + ruled_variance) as variance
        from products
        union all by name
        select
            'rule: ' || names.name as factor_id,
            swing_variance(
                exact_sum(multiplier_mean * weakest_tpy), exact_sum(multiplier_mean * strongest_tpy)
            ) as variance
        from tons
        inner join products using (factor_id)
        inner join names on tons.rule = lower(names.name)
        group by names.name
    ),

    -- Employment E multiplies the sum S of the factors' tons, and its mean is 1, so
    -- var(E S) = (1 + var(E)) var(S) + var(E) mean(S)^2.
    variances as (
        select * replace ((1 + pow(employment_error(), 2) / 3) * variance as variance)
        from before_employment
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
        variances.no_spread_reason
    from variances
    left join factor_spreads as spreads using (factor_id)
    order by rank
