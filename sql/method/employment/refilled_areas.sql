-- The areas that the fill works on.
-- Grain: load, year, area.
-- Interface: internal
select *
from employment_areas
where is_refilled(year)
