-- The fields that CARB's FF10 area file fills. Its region code is 06 and the GAI, not a county.
-- Grain: region, EIC.
-- Units: short tons a year.
select
    printf('06%03d', gai) as region_cd,
    replace(eic, '-', '') as eic,
    area_tog_tpy as tog_tpy
from export_cells
where not starts_with(export_cells.eic, 'uncoded-')
order by all
