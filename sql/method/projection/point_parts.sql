-- Permitted degreasing tons spread over the pairs that each record could be. They go where their
-- subtraction pass took them from; failing that, by the region's gross mix, then 1993's. A solvent
-- no longer made gets none unless the record names it. whole_mix_tpy is the spread over every
-- solvent, as the pass made it.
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

candidates as (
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
        cells.gross_tog_tpy as region_tpy,
        state_mix.gross_tog_tpy as state_tpy,
        (
            alike.target in (state_mix.eic, state_mix.solvent_group)
            or alike.year <= coalesce(solvents.last_production_year, alike.year)
        )::integer as is_possible
    from alike
    inner join state_mix on alike.target = state_mix.target
    inner join seed_solvent_groups as solvents on state_mix.solvent_group = solvents.solvent_group
    left join subtraction_passes as cells
        on alike.year = cells.year and alike.gai = cells.gai and state_mix.eic = cells.eic
),

weighted as (
    select
        *,
        is_possible * case
            when max(is_possible * left_tpy) over same_records > 1e-9 then left_tpy
            when max(is_possible * region_tpy) over same_records > 1e-9 then region_tpy
            when max(is_possible * state_tpy) over same_records > 0 then state_tpy
            else 1
        end as weight,
        case
            when max(left_tpy) over same_records > 1e-9 then left_tpy
            when max(region_tpy) over same_records > 1e-9 then region_tpy
            when max(state_tpy) over same_records > 0 then state_tpy
            else 1
        end as whole_weight
    from candidates
    window same_records as (partition by year, gai, industry_group, stated_equipment, route, target)
),

totalled as (
    select
        *,
        (sum(exact(weight)) over same_records)::double as all_weight,
        (sum(exact(whole_weight)) over same_records)::double as all_whole_weight
    from weighted
    window same_records as (partition by year, gai, industry_group, stated_equipment, route, target)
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
    totalled.point_tog_tpy * weight / all_weight as point_tog_tpy,
    totalled.point_tog_tpy * whole_weight / all_whole_weight as whole_mix_tpy
from totalled
