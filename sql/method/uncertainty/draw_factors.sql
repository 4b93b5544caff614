-- uncertainty_draws, for the rows of factor_distributions in a table.
-- Grain: draw, factor_id.
-- Source: Pechan 1996, section III.D.
-- Interface: internal
create or replace macro draw_factors(distributions_table, draws, seed) as table
    with shapes as materialized (
        select
            factor_id,
            draw_key,
            af_normal.cv as af_cv,
            normal_cdf(af_normal.low) as af_low,
            af_log_sd,
            ef_normal.cv as ef_cv,
            normal_cdf(ef_normal.low) as ef_low,
            normal_cdf(ef_normal.high) as ef_high,
            uf_low,
            uf_high,
            uf,
            uf_sample_size,
            uf_scale
        from query_table(distributions_table)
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
            random_bits(seed, employment_draws.draw, shapes.draw_key) as bits
        from shapes
        cross join employment_draws
    ),

    uniforms as (
        select
            *,
            uniform_from(bits, 0, af_low, 1) as af_probability,
            uniform_from(bits, 1, ef_low, ef_high) as ef_probability,
            uniform_from(bits, 2, 0, 1) as uf_probability
        from randomised
    ),

    scores as (
        select
            *,
            normal_quantile(af_probability) as af_score,
            case when uf_sample_size is not null then normal_quantile(uf_probability) end
                as uf_score
        from uniforms
    )

    select
        draw,
        factor_id,
        case
            when af_log_sd is null then greatest(1 + af_cv * af_score, 0)
            else exp(af_log_sd * (af_score - af_log_sd / 2))
        end
        * greatest(1 + ef_cv * normal_quantile(ef_probability), 0)
        * case
            when uf_score is null then uf_low + (uf_high - uf_low) * uf_probability
            else wilson_score(uf, uf_sample_size, uf_score) / uf / uf_scale
        end
        * employment_multiple as multiplier
    from scores
