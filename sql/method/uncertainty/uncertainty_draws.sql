-- Monte Carlo draws. In one draw, a row of gross_emissions is its gross_tog_tpy times the
-- multiplier of its factor_id, so every county that uses a factor shares its draw. The multiplier
-- covers AF, EF, UF and employment, which is drawn once for all factors.
-- Grain: draw, factor_id.
-- Source: Pechan 1996, section III.D.
-- Interface: public
create or replace macro uncertainty_draws(
    chosen_year, draws := 10000, seed := 1, spread := 'report'
) as table
    with distributions as materialized (
        select
            factor_id,
            draw_key,
            af_normal.cv as af_cv,
            normal_cdf(af_normal.low) as af_low,
            ef_normal.cv as ef_cv,
            normal_cdf(ef_normal.low) as ef_low,
            normal_cdf(ef_normal.high) as ef_high,
            uf_low,
            uf_high
        from factor_distributions(chosen_year, spread)
    ),

    employment_draws as materialized (
        select
            range as draw,
            uniform_from(
                random_bits(seed, range, 'employment'), 0,
                1 - employment_error(), 1 + employment_error()
            ) as employment_multiple
        from range(1, draws + 1)
    ),

    randomised as (
        select
            *,
            random_bits(seed, employment_draws.draw, distributions.draw_key) as bits
        from distributions
        cross join employment_draws
    ),

    uniforms as (
        select
            *,
            uniform_from(bits, 0, af_low, 1) as af_probability,
            uniform_from(bits, 1, ef_low, ef_high) as ef_probability,
            uniform_from(bits, 2, uf_low, uf_high) as uf_multiple
        from randomised
    )

    select
        draw,
        factor_id,
        greatest(1 + af_cv * normal_quantile(af_probability), 0)
        * greatest(1 + ef_cv * normal_quantile(ef_probability), 0)
        * uf_multiple * employment_multiple as multiplier
    from uniforms
