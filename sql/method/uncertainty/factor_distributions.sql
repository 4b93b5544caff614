-- The distributions of the factors in force in a year, as multiples of their estimates.
-- Grain: factor_id.
-- Source: Pechan 1996, section III.D.
-- Interface: internal
create or replace macro factor_distributions(chosen_year, spread) as table
    with in_force as (
        select
            *,
            case spread
                when 'report' then 1
                when 'standard_error' then sqrt(greatest(n, 1))
                else error('spread must be ''report'' or ''standard_error''')
            end as divisor
        from factor_spreads
        where factor_id in (
            select factors.factor_id from factors
            where factors.year = chosen_year
        )
    )

    select
        factor_id,
        -- Not the id, which changes when the same factors are loaded again.
        md5(concat_ws('|', factor_year, usage, eic, industry_groups, ozone_regions)) as draw_key,
        cut_normal(af, af_sd / divisor, null) as af_normal,
        cut_normal(ef, ef_sd / divisor, density_lb_per_gal) as ef_normal,
        1 - uf_error as uf_low,
        least(1 + uf_error, 1 / uf) as uf_high
    from in_force
