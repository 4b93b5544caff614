-- All permitted degreasing, whether subtracted, in excess or outside the surveyed industries, in
-- the years that have a reference.
-- Grain: year, region.
-- Units: short tons a year.
-- Interface: internal
select
    year,
    gai,
    exact_sum(point_tog_tpy) as point_tog_tpy,
    exact_sum(point_tog_tpy * rog_fraction) as point_rog_tpy
from point_parts
where year in (select current_references.year from current_references)
group by year, gai
