-- The tons that each subtraction pass asks for.
-- Grain: year, region, target. A target belongs to one route, so it is a key alone.
-- Units: short tons a year.
-- Interface: internal
select
    year,
    gai,
    route,
    target,
    exact_sum(point_tog_tpy) as point_tog_tpy
from point_classes
where route in ('pair', 'solvent', 'equipment', 'unspecified')
group by year, gai, route, target
