-- The area-source inventory: gross - rules - subtracted + local = area, for TOG and for ROG. The
-- category's total is the area figure plus every record of point_reconciliation.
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
    cells.ruled_tog_tpy - cells.area_tog_tpy as subtracted_tog_tpy,
    coalesce(local_cells.area_tog_tpy, cells.area_tog_tpy) as area_tog_tpy,
    cells.gross_tog_tpy * pairs.rog_fraction as gross_rog_tpy,
    coalesce(local_cells.area_tog_tpy, cells.area_tog_tpy) * pairs.rog_fraction as area_rog_tpy,
    cells.factor_year,
    cells.employment_basis,
    cells.gross_tog_tpy - cells.ruled_tog_tpy as rules_tog_tpy,
    coalesce(local_cells.area_tog_tpy - cells.area_tog_tpy, 0) as local_tog_tpy,
    rules_tog_tpy * pairs.rog_fraction as rules_rog_tpy,
    subtracted_tog_tpy * pairs.rog_fraction as subtracted_rog_tpy,
    local_tog_tpy * pairs.rog_fraction as local_rog_tpy
from subtraction_passes as cells
inner join regions on cells.gai = regions.gai
inner join pairs on cells.eic = pairs.eic
left join local_cells
    on cells.year = local_cells.year and cells.gai = local_cells.gai and cells.eic = local_cells.eic
