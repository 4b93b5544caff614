-- The EIC submittal. Zeros stay, so that a cell which permits emptied replaces an earlier figure.
-- A carried year says so in a further column, since the file travels without its manifest.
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
    -- {% if is_carried %}
    , employment_basis  -- noqa: LT04
    -- {% endif %}
    -- {% if with_activity %}
    , area_gal as process_rate  -- noqa: LT04
    , 'gal' as process_rate_unit  -- noqa: LT04
    -- {% endif %}
from export_cells
where not starts_with(export_cells.eic, 'uncoded-') or unrounded_tog_tpy > 0
order by co, ab, dis, eic
