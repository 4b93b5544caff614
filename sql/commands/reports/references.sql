-- Loaded references, such as CARB's and EPA's figures, beside ours. The ratio is ours over theirs.
-- Note: A total is the area figure plus all permitted degreasing, and VOC is set beside ROG.
-- `solvent sets` lists the references that ship, and `solvent load references` loads one.
-- Years: any
select
    name,
    year,
    pollutant,
    reference_tpy,
    inventory_tpy,
    ratio,
    place,
    scope,
    season,
    reference_tpd,
    inventory_tpd,
    method,
    note
from compared_references
where
    year = coalesce($year::integer, year)
    and list_has_all(coalesce($districts::varchar[], district_codes), district_codes)
    and list_has_all(coalesce($counties::varchar[], county_codes), county_codes)
order by name, place, pollutant, scope, season, method, year
