-- gross_emissions with what the adopted rules leave of each figure.
-- Grain: year, region, industry group, usage, EIC.
-- Units: short tons a year.
-- Interface: internal
select
    gross.*,
    gross.gross_tog_tpy * coalesce(ruled_cells.left_share, 1) as ruled_tog_tpy
from gross_emissions as gross
left join ruled_cells using (year, gai, industry_group, usage, eic)
