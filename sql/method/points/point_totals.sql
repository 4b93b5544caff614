-- Current permit records summed to the grain that subtraction needs.
-- Grain: load, year, region, route, target.
-- Units: short tons a year.
-- Interface: internal
-- Materialised: so that a query of the inventory does not read every permit record.

-- Records with the same codes go the same way, so they are summed before they are routed.
with by_codes as (
    select
        load_id,
        year,
        gai,
        sic,
        naics,
        eic,
        scc,
        equipment,
        solvent_group,
        count(*) as records,
        sum(exact(tog_tpy)) as tog_tpy
    from current_permits
    group by all
)

select
    load_id,
    year,
    gai,
    route,
    target,
    sum(records)::bigint as records,
    coalesce(sum(tog_tpy), 0)::double as point_tog_tpy
from route_permits('by_codes')
group by load_id, year, gai, route, target
