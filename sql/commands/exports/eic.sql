-- The EIC submittal. Zeros stay, so that a cell which permits emptied replaces an earlier figure.
-- Grain: region, EIC.
-- Units: short tons a year.
select
    year,
    co,
    ab,
    dis,
    eic,
    area_tog_tpy as tog_tpy,
    area_rog_tpy as rog_tpy
from export_cells
order by co, ab, dis, eic
