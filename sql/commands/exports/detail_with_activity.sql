-- The workbook's Detail sheet, with the gallons evaporated at its end.
-- Grain: region, EIC.
with detail as (  -- noqa: PRS
    -- {% include "exports/detail.sql" %}
)

select
    detail.*,
    cells.area_gal as process_rate,
    'gal' as process_rate_unit
from detail
inner join export_cells as cells using (gai, eic)
order by cells.co, cells.ab, cells.dis, cells.eic
