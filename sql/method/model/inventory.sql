-- The area-source inventory: gross TOG less permitted point sources. The category's total is the
-- area figure plus every record of point_reconciliation.
-- Grain: year, region, EIC.
-- Units: short tons a year.
-- Source: Pechan 1996. factor_year dates the solvent mix; 1993 employment is reconstructed.
-- Interface: public
select
    cells.year,
    cells.gai,
    regions.county_fips,
    regions.county,
    regions.air_basin,
    regions.district,
    regions.co,
    regions.ab,
    regions.dis,
    cells.eic,
    cells.equipment,
    cells.solvent_group,
    cells.gross_tog_tpy,
    cells.gross_tog_tpy - cells.area_tog_tpy as subtracted_tog_tpy,
    cells.area_tog_tpy,
    cells.gross_tog_tpy * pairs.rog_fraction as gross_rog_tpy,
    cells.area_tog_tpy * pairs.rog_fraction as area_rog_tpy,
    cells.factor_year,
    cells.employment_basis
from subtraction_passes as cells
inner join regions on cells.gai = regions.gai
inner join pairs on cells.eic = pairs.eic
