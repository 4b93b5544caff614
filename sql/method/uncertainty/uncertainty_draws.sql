-- Monte Carlo draws. In one draw, a row of gross_emissions is its gross_tog_tpy times the
-- multiplier of its factor_id, so every county that uses a factor shares its draw. The multiplier
-- covers AF, EF, UF and employment, which is drawn once for all factors. It does not cover rules.
-- Grain: draw, factor_id.
-- Source: Pechan 1996, section III.D.
-- Interface: public
create or replace macro uncertainty_draws(
    chosen_year, draws := 10000, seed := 1, spread := 'standard_error'
) as table
    with distributions as (
        select * from factor_distributions(chosen_year, spread)
    )

    select * from draw_factors('distributions', draws, seed)
