-- Current permit records summed to the grain that subtraction needs.
-- Grain: load, year, region, route, target.
-- Units: short tons a year.
-- Interface: internal
-- Materialised: so that a query of the inventory does not read every permit record.
select
    load_id,
    year,
    gai,
    route,
    target,
    count(*) as records,
    coalesce(exact_sum(point_tog_tpy), 0) as point_tog_tpy
from permit_records
group by load_id, year, gai, route, target
