-- The gallons evaporated behind each area figure of the snapshot.
-- Grain: region, EIC.
-- Units: gallons a year; null where a local estimate's pounds in a gallon are unknown.
select
    cells.gai,
    cells.eic,
    -- {% if is_projection %}
    case when projected.eic is null then 0 else projected.area_gal end as area_gal,
    -- {% else %}
    gallons.area_gal  -- noqa: AL08
    -- {% endif %}
from snapshot_inventory as cells
-- {% if is_projection %}
left join projected_gallons($scenario, $base_year, $year) as projected using (gai, eic)
-- {% else %}
left join gallons_by_pair as gallons
    on cells.gai = gallons.gai and cells.eic = gallons.eic and gallons.year = $year
-- {% endif %}
