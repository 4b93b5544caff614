-- Thinning solvents in the shape of the inventory, to join a submittal. method_notes has caveats.
-- Grain: year, region.
-- Units: short tons a year; gallons a year.
-- Source: CARB section 3.6.
-- Interface: internal
select
    estimates.year,
    estimates.gai,
    categories.eic,
    estimates.area_tog_tpy,
    estimates.area_tog_tpy * reactive.value as area_rog_tpy,
    share_of(estimates.gross_tog_tpy, pounds_to_tons(density.value)) as gross_gal,
    share_of(estimates.area_tog_tpy, pounds_to_tons(density.value)) as area_gal
from carb_estimates as estimates
inner join seed_method_categories as categories on estimates.category = categories.category
inner join inputs_by_year as reactive
    on estimates.category = reactive.item and estimates.year = reactive.year
inner join inputs_by_year as density on estimates.base_year = density.year
where
    estimates.category = 'thinning' and reactive.input = 'rog_fraction'
    and density.input = 'thinner_lb_per_gal'
