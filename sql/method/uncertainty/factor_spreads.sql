-- The spread of each factor, as the uncertainty macros read it. A null af_sd means that AF is held
-- at its estimate, and no_spread_reason says why. Such tons are less certain than they look.
-- With a uf_sample_size, the default spread draws UF from that in place of uf_error, and lends a
-- mean AF that has records but no deviation the spread of its survey's other factors.
-- Grain: factor_id.
-- Units: af in gallons lost per employee a year; ef and density in lb per gallon.
-- Source: Pechan 1996, section III.D and Table III-6.
-- Interface: public
with densities as (
    select
        solvent_group,
        max(density_lb_per_gal) as density_lb_per_gal
    from seed_solvents
    group by solvent_group
),

judged as (
    select
        *,
        case
            when factor_id in (select totals.industry_group from seed_statewide_estimates as totals)
                then 'statewide total'
            when af_sd is null then 'none given'
            when n = 1 then 'one record'
            -- The deviation is about a mean that was set aside as too skewed.
            when af_statistic = 'median' then 'median'
        end as no_spread_reason
    from factor_sets
)

select
    judged.factor_id,
    judged.factor_year,
    judged.usage,
    judged.eic,
    judged.equipment,
    judged.solvent_group,
    judged.industry_groups,
    judged.ozone_regions,
    judged.n,
    judged.af,
    case when judged.no_spread_reason is null then judged.af_sd end as af_sd,
    judged.ef,
    judged.ef_sd,
    -- A mean above every listed density shows that the density is not known.
    case when densities.density_lb_per_gal >= judged.ef then densities.density_lb_per_gal end
        as density_lb_per_gal,
    judged.uf,
    case when judged.no_spread_reason = 'statewide total' then 0 else 0.07e0 end as uf_error,
    judged.no_spread_reason,
    judged.af_sample_size,
    judged.uf_sample_size
from judged
left join densities using (solvent_group)
