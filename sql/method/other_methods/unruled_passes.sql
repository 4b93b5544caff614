-- The subtraction passes as they would run with no adopted rule, since rules move the main method
-- only. With no rules loaded, the figures are those of subtraction_passes.
-- Grain: year, region, EIC.
-- Units: short tons a year.
-- Interface: internal
with unruled as (
    select
        *,
        gross_tog_tpy as ruled_tog_tpy
    from gross_by_pair
)

select * from subtract_permits('unruled', 'point_demand')
