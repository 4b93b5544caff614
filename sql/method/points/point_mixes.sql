-- The pairs that permitted tons could be, and the share of each. Tons go where their subtraction
-- pass took them from; failing that, by the mix that the rules leave in the region, then by 1993's.
-- A solvent no longer made gets none unless the record names it. whole_share is the spread over
-- every solvent, as the pass made it.
-- Grain: year, region, route, target, EIC.
-- Interface: internal
with asked as (
    select distinct
        year,
        gai,
        route,
        target
    from point_classes
    where route != 'not_degreasing'
),

state_mix as (
    select
        pairs.eic,
        pairs.solvent_group,
        pairs.rog_fraction,
        unnest([pairs.eic, pairs.solvent_group, pairs.equipment, 'all']) as target,
        coalesce(exact_sum(cells.gross_tog_tpy), 0) as gross_tog_tpy
    from pairs
    left join gross_by_pair as cells on pairs.eic = cells.eic and cells.year = 1993
    group by pairs.eic, pairs.equipment, pairs.solvent_group, pairs.rog_fraction
),

candidates as (
    select
        asked.*,
        state_mix.eic,
        state_mix.rog_fraction,
        case asked.route
            when 'solvent' then cells.after_pair_tpy
            when 'equipment' then cells.after_solvent_tpy
            when 'unspecified' then cells.after_equipment_tpy
        end as left_tpy,
        cells.ruled_tog_tpy as region_tpy,
        state_mix.gross_tog_tpy as state_tpy,
        (
            asked.target in (state_mix.eic, state_mix.solvent_group)
            or asked.year <= coalesce(solvents.last_production_year, asked.year)
        )::integer as is_possible
    from asked
    inner join state_mix on asked.target = state_mix.target
    left join seed_solvent_groups as solvents on state_mix.solvent_group = solvents.solvent_group
    left join subtraction_passes as cells
        on asked.year = cells.year and asked.gai = cells.gai and state_mix.eic = cells.eic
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
    window same_records as (partition by year, gai, route, target)
)

select
    year,
    gai,
    route,
    target,
    eic,
    rog_fraction,
    weight / (sum(exact(weight)) over same_records)::double as share,
    whole_weight / (sum(exact(whole_weight)) over same_records)::double as whole_share
from weighted
window same_records as (partition by year, gai, route, target)
