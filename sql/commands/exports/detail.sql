-- The EIC submittal with its names and workings. Codes are text. Thinning has no gross figure.
-- Grain: region, EIC.
-- Units: short tons a year.
select
    cells.year,
    cells.co::varchar as co,
    cells.ab,
    cells.dis,
    cells.eic,
    cells.area_tog_tpy as tog_tpy,
    cells.area_rog_tpy as rog_tpy,
    cells.gross_tog_tpy,
    cells.subtracted_tog_tpy,
    cells.gai,
    cells.county_fips,
    cells.county,
    cells.air_basin,
    cells.district,
    pairs.equipment_name as equipment,
    case when cells.is_thinning then 'Thinning solvents' else pairs.solvent_name end as solvent,
    cells.rules_tog_tpy,
    cells.local_tog_tpy,
    cells.employment_basis,
    estimates.reason as local_reason
from export_cells as cells
left join snapshot_pairs as pairs using (eic)
left join snapshot_local as estimates using (gai, eic)
order by cells.co, cells.ab, cells.dis, cells.eic
