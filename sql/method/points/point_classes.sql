-- Current permit records summed as far as subtraction and projection allow.
-- Grain: load, year, region, industry group, stated equipment, ROG band, route, target. Permits
-- outside the surveyed industries have the group 'other'.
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
        rog_band(current_permits.rog_tpy, current_permits.tog_tpy) as band,
        count(*) as records,
        sum(exact(tog_tpy)) as tog_tpy,
        sum(exact(rog_tpy)) as rog_tpy
    from current_permits
    group by all
)

select
    load_id,
    year,
    gai,
    coalesce(industry_group, 'other') as industry_group,
    found_equipment as stated_equipment,
    band,
    route,
    target,
    sum(records)::bigint as records,
    coalesce(sum(tog_tpy), 0)::double as point_tog_tpy,
    sum(rog_tpy)::double as reported_rog_tpy
from route_permits('by_codes')
group by all
