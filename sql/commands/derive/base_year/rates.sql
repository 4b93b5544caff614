-- Tons per employee from the 1993 factors.
-- Grain: county, industry group, part, pair.
select
    ozone.county_fips,
    cells.industry_group,
    published_part(cells.industry_group, cells.usage) as part,
    cells.equipment,
    cells.solvent_group,
    pounds_to_tons(cells.tog_lb_per_employee) as tons,
    uf_rounding(cells.uf) as rounding
from factor_cells as cells
inner join seed_ozone_regions as ozone
    on cells.ozone_region = ozone.ozone_region and cells.factor_year = ozone.year
where cells.factor_year = 1993
