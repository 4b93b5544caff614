-- Current permit records summed to the grain that subtraction needs.
-- Grain: load, year, region, route, target.
-- Units: short tons a year.
-- Interface: internal
select
    load_id,
    year,
    gai,
    route,
    target,
    sum(records)::bigint as records,
    exact_sum(point_tog_tpy) as point_tog_tpy
from point_classes
group by load_id, year, gai, route, target
