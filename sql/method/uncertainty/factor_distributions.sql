-- The distributions of the factors in force in a year, as multiples of their estimates. With a
-- survey's sampling error, AF is lognormal in place of normal, and UF follows wilson_score in place
-- of a uniform. Neither may lift the mean, or a sum of small samples would leave its own interval.
-- Grain: factor_id.
-- Source: Pechan 1996, section III.D.
-- Interface: internal
create or replace macro factor_distributions(chosen_year, spread) as table
    with in_force as (
        select
            spreads.* exclude (uf_sample_size),
            errors.af_cv,
            errors.uf_sample_size,
            errors.uf_mean,
            errors.uf_square,
            case spread
                when 'report' then 1
                when 'standard_error' then sqrt(greatest(spreads.n, 1))
                else error('spread must be ''report'' or ''standard_error''')
            end as divisor
        from factor_spreads as spreads
        left join survey_errors as errors
            on spreads.factor_id = errors.factor_id and spread = 'standard_error'
        where spreads.factor_id in (
            select factors.factor_id from factors
            where factors.year = chosen_year
        )
    )

    select
        factor_id,
        -- Not the id, which changes when the same factors are loaded again.
        md5(concat_ws('|', factor_year, usage, eic, industry_groups, ozone_regions)) as draw_key,
        cut_normal(af, case when af_cv is null then af_sd / divisor end, null) as af_normal,
        sqrt(ln(1 + af_cv * af_cv)) as af_log_sd,
        cut_normal(ef, ef_sd / divisor, density_lb_per_gal) as ef_normal,
        1 - uf_error as uf_low,
        least(1 + uf_error, 1 / uf) as uf_high,
        uf,
        uf_sample_size,
        greatest(in_force.uf_mean, 1) as uf_scale,
        coalesce(in_force.uf_mean / uf_scale, (uf_low + uf_high) / 2) as uf_mean,
        coalesce(
            in_force.uf_square / pow(uf_scale, 2),
            (uf_low * uf_low + uf_low * uf_high + uf_high * uf_high) / 3
        ) as uf_square,
        case when af_cv is null then no_spread_reason end as no_spread_reason
    from in_force
