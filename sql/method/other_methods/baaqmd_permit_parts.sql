-- The Bay Area's permitted tons by equipment. A record that names none is spread over what its
-- subtraction pass could take from; failing that, by the region's gross mix, then by 1993's. Every
-- solvent counts, since a solvent's end does not take its equipment out of use. Adopted rules and
-- carried employment play no part.
-- Grain: year, county, stated equipment, target, EIC.
-- Units: short tons a year.
-- Interface: internal
with alike as (
    select
        permits.year,
        gai,
        seed_regions.county_fips,
        permits.stated_equipment,
        permits.route,
        permits.target,
        exact_sum(permits.point_tog_tpy) as point_tog_tpy
    from point_classes as permits
    inner join seed_regions using (gai)
    where seed_regions.dis = 'BA' and permits.route != 'not_degreasing'
    group by all
),

state_mix as (
    select
        eic,
        equipment,
        unnest([eic, solvent_group, equipment, 'all']) as target,
        exact_sum(gross_tog_tpy) as state_tpy
    from gross_by_pair
    where year = 1993
    group by eic, equipment, solvent_group
),

weighted as (
    select
        alike.*,
        coalesce(alike.stated_equipment, state_mix.equipment) as equipment,
        case alike.route
            when 'solvent' then cells.after_pair_tpy
            when 'equipment' then cells.after_solvent_tpy
            when 'unspecified' then cells.after_equipment_tpy
        end as left_tpy,
        case
            when max(left_tpy) over same_records > 1e-9 then left_tpy
            when max(cells.gross_tog_tpy) over same_records > 1e-9 then cells.gross_tog_tpy
            when max(state_mix.state_tpy) over same_records > 0 then state_mix.state_tpy
            else 1
        end as weight
    from alike
    inner join state_mix on alike.target = state_mix.target
    left join unruled_passes as cells
        on
            alike.year = cells.year and alike.gai = cells.gai and state_mix.eic = cells.eic
            and cells.employment_basis != 'carried'
    window same_records as (
        partition by alike.year, alike.gai, alike.stated_equipment, alike.route, alike.target
    )
)

select
    year,
    county_fips,
    equipment,
    weighted.point_tog_tpy * weight / (sum(exact(weight)) over same_records)::double
        as point_tog_tpy
from weighted
window same_records as (partition by year, gai, stated_equipment, route, target)
