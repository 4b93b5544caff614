-- The share of each pass's tons that the model could cover. The rest is excess.
-- Grain: year, region, route, target.
-- Interface: internal
with pools as (
    select distinct
        year,
        gai,
        unnest([eic, solvent_group, equipment, 'all']) as target,
        unnest([ruled_tog_tpy, solvent_pool_tpy, equipment_pool_tpy, region_pool_tpy]) as pool_tpy
    from subtraction_passes
)

select
    demand.year,
    demand.gai,
    demand.route,
    demand.target,
    pools.pool_tpy is not null as has_employment,
    1 - share_of(
        demand.point_tog_tpy - taken_from(pools.pool_tpy, demand.point_tog_tpy),
        demand.point_tog_tpy
    ) as subtracted_share
from point_demand as demand
left join pools using (year, gai, target)
