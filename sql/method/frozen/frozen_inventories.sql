-- The frozen inventories, with their totals. Their rows are in frozen_inventory and frozen_points.
-- Grain: frozen name.
-- Units: short tons a year; times are UTC.
-- Interface: public
select
    frozen_log.frozen_name,
    frozen_log.year,
    frozen_log.scenario,
    frozen_log.base_year,
    exact_sum(frozen_inventory.area_tog_tpy) as area_tog_tpy,
    exact_sum(frozen_inventory.area_rog_tpy) as area_rog_tpy,
    frozen_log.frozen_at,
    frozen_log.toolkit_version,
    frozen_log.memo,
    frozen_log.checksum
from frozen_log
left join frozen_inventory using (frozen_name)
group by all
