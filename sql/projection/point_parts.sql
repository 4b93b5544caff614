-- Permitted degreasing tons spread over the pairs that each record could be. They go where their
-- subtraction pass took them from; failing that, by the region's gross mix, then 1993's.
-- Grain: year, region, industry group, stated equipment, route, target, EIC. Equipment is the
-- record's own where it has one, so it can differ from the EIC's.
-- Units: short tons a year.
-- Interface: internal
with alike as (
    select
        year,
        gai,
        coalesce(industry_group, 'other') as industry_group,
        equipment as stated_equipment,
        route,
        target,
        exact_sum(point_tog_tpy) as point_tog_tpy
    from permit_records
    where route != 'not_degreasing'
    group by all
),

state_mix as (
    select
        pairs.eic,
        pairs.equipment,
        pairs.solvent_group,
        unnest([pairs.eic, pairs.solvent_group, pairs.equipment, 'all']) as target,
        coalesce(exact_sum(cells.gross_tog_tpy), 0) as gross_tog_tpy
    from pairs
    left join gross_by_pair as cells on pairs.eic = cells.eic and cells.year = 1993
    group by pairs.eic, pairs.equipment, pairs.solvent_group
),

weighted as (
    select
        alike.*,
        state_mix.eic,
        coalesce(alike.stated_equipment, state_mix.equipment) as equipment,
        state_mix.solvent_group,
        case alike.route
            when 'solvent' then cells.after_pair_tpy
            when 'equipment' then cells.after_solvent_tpy
            when 'unspecified' then cells.after_equipment_tpy
        end as left_tpy,
        case
            when max(left_tpy) over same_records > 1e-9 then left_tpy
            when max(cells.gross_tog_tpy) over same_records > 1e-9 then cells.gross_tog_tpy
            when max(state_mix.gross_tog_tpy) over same_records > 0 then state_mix.gross_tog_tpy
            else 1
        end as weight
    from alike
    inner join state_mix on alike.target = state_mix.target
    left join subtraction_passes as cells
        on alike.year = cells.year and alike.gai = cells.gai and state_mix.eic = cells.eic
    window same_records as (
        partition by
            alike.year, alike.gai, alike.industry_group,
            alike.stated_equipment, alike.route, alike.target
    )
)

select
    year,
    gai,
    industry_group,
    stated_equipment,
    route,
    target,
    eic,
    equipment,
    solvent_group,
    point_tog_tpy * weight / sum(exact(weight)) over (
        partition by year, gai, industry_group, stated_equipment, route, target
    )::double as point_tog_tpy
from weighted
