-- The submittal by county.
-- Units: short tons a year; gallons a year, which are known only where activity was asked for.
select
    county_fips,
    county,
    sum(area_tog_tpy) as area_tog_tpy,
    sum(area_rog_tpy) as area_rog_tpy,
    degreasing_scc() as scc,
    sum(area_gal) as area_gal
from export_cells
group by all
order by county_fips
