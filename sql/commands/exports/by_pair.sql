-- Solvent cleaning by solvent and equipment.
-- Units: short tons a year.
select
    pairs.solvent_name,
    pairs.equipment_name,
    sum(cells.area_tog_tpy) as area_tog_tpy,
    sum(cells.area_rog_tpy) as area_rog_tpy
from export_cells as cells
inner join snapshot_pairs as pairs using (eic)
group by all
order by all
