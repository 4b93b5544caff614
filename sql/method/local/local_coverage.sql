-- The cells that each local estimate covers, whether or not they have employment.
-- Grain: local estimate, region, EIC.
-- Interface: internal
select
    estimates.* exclude (gai, county_fips, ab, dis, equipment, solvent_group),
    places.gai,
    pairs.eic,
    pairs.rog_fraction
from current_local_estimates as estimates
inner join place_regions as places using (place)
inner join pairs
    on
        coalesce(estimates.equipment, pairs.equipment) = pairs.equipment
        and coalesce(estimates.solvent_group, pairs.solvent_group) = pairs.solvent_group
