-- The years in which each district has permits, each with the one before it.
-- Grain: district, year.
-- Interface: internal
select
    regions.dis,
    regions.district,
    points.year,
    lag(points.year) over (partition by regions.dis order by points.year) as previous_year,
    list(distinct points.gai) as loaded_regions
from point_totals as points
inner join regions on points.gai = regions.gai
group by regions.dis, regions.district, points.year
