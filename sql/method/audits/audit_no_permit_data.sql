-- A region with no degreasing permit, so that nothing was subtracted. Its area figure includes any
-- permitted sources that it has.
-- Grain: year, region.
-- Severity: warning
-- Remedy: Load the district's permits with `solvent load permits FILE`.
-- Interface: internal
with permits as (
    select * from point_classes
    where route != 'not_degreasing'
)

select
    year,
    gai,
    exact_sum(area_tog_tpy) as tog_tpy,
    concat('no permits in its ', air_basin, ' part, so nothing was subtracted') as detail
from inventory
anti join permits using (year, gai)
group by year, gai, air_basin
having sum(gross_tog_tpy) > 0
