-- Permits subtracted from what the rules leave. area_tog_tpy is the model's, before any local
-- estimate.
-- Grain: year, region, EIC.
-- Units: short tons a year.
-- Interface: internal
-- Materialised: planning and running the passes would triple the time of a simple query.
-- Refilled: by year
with ruled as (
    select * from ruled_by_pair
    where is_refilled(year)
)

select * from subtract_permits('ruled', 'point_demand')
