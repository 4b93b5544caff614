-- A base year's tons, cut as finely as a scenario or a rule can tell them apart. A pair's area tons
-- divide among industries as what the rules leave does, and a permit's among usages likewise.
-- Where a local estimate stands, the model's own tons have the source type 'replaced'.
-- mix_year is the year whose solvent mix and rules the tons were measured under: the factors' for
-- the model, and the base year for the rest. mix_tog_tpy is the tons under that year's rules.
-- displaced_tpy is what permits took from a solvent that they are not thought to use.
-- Grain: source type, region, industry group, usage, EIC, and for permits that of point_parts.
-- Units: short tons a year; ef in lb TOG per gallon, null where no factor gives it.
-- Source: Pechan 1996, section IV.B, which warns against one growth ratio on a total.
-- Interface: internal
create or replace macro projection_sources(from_year) as table
    with ruled as materialized (
        select * from ruled_emissions
        where year = from_year::integer and gross_tog_tpy > 0
    ),

    stated as (
        select
            'point' as source_type,
            parts.* exclude (year, point_tog_tpy, whole_mix_tpy),
            parts.point_tog_tpy as tog_tpy,
            coalesce(outcomes.subtracted_share, 0) * parts.whole_mix_tpy as taken_tpy
        from point_parts as parts
        left join point_outcomes as outcomes using (year, gai, route, target)
        where parts.year = from_year::integer
        union all by name
        select
            'area' as source_type,
            local_cells.gai,
            pairs.eic,
            pairs.equipment,
            pairs.solvent_group,
            pairs.rog_fraction,
            local_cells.area_tog_tpy as tog_tpy,
            0 as taken_tpy
        from local_cells
        inner join pairs using (eic)
        where local_cells.year = from_year::integer
    ),

    group_usages as (
        select
            industry_group,
            list(distinct usage) as usages
        from ruled
        group by industry_group
    ),

    numbered as materialized (
        select
            *,
            row_number() over () as stated_id
        from stated
    ),

    divided as materialized (
        select
            stated.* exclude (industry_group),
            coalesce(ruled.industry_group, stated.industry_group, 'other') as industry_group,
            unnest(
                case
                    when ruled.usage is not null then [ruled.usage]
                    else coalesce(group_usages.usages, ['manufacturing', 'maintenance'])
                end
            ) as usage,
            ruled.ef,
            ruled.gross_tog_tpy,
            ruled.ruled_tog_tpy
        from numbered as stated
        left join group_usages on stated.industry_group = group_usages.industry_group
        left join ruled
            on
                stated.gai = ruled.gai and stated.eic = ruled.eic
                and coalesce(stated.industry_group, ruled.industry_group) = ruled.industry_group
    ),

    -- A window would say this in fewer words, and take five times as long.
    wholes as (
        select
            stated_id,
            sum(ruled_tog_tpy) as ruled_tpy,
            sum(coalesce(gross_tog_tpy, 1)) as gross_tpy
        from divided
        group by stated_id
    ),

    shared as (
        select
            divided.*,
            case
                when wholes.ruled_tpy > 0 then share_of(ruled_tog_tpy, wholes.ruled_tpy)
                else share_of(coalesce(gross_tog_tpy, 1), wholes.gross_tpy)
            end as share
        from divided
        inner join wholes using (stated_id)
    ),

    modelled as (
        select
            ruled.*,
            pairs.rog_fraction,
            local_cells.eic is not null as is_replaced,
            case
                when cells.ruled_tog_tpy > 0 then cells.area_tog_tpy / cells.ruled_tog_tpy else 1
            end as unpermitted_share
        from ruled
        inner join subtraction_passes as cells using (year, gai, eic)
        left join local_cells using (year, gai, eic)
        inner join pairs on ruled.eic = pairs.eic
    )

    select
        case when is_replaced then 'replaced' else 'area' end as source_type,
        true as is_modelled,
        gai,
        industry_group,
        usage,
        eic,
        equipment,
        solvent_group,
        rog_fraction,
        ef,
        factor_year as mix_year,
        gross_tog_tpy,
        ruled_tog_tpy * unpermitted_share as tog_tpy,
        gross_tog_tpy * unpermitted_share as mix_tog_tpy,
        0 as share_subtracted,
        0 as displaced_tpy
    from modelled
    union all by name
    select
        * exclude (stated_id, share, gross_tog_tpy, ruled_tog_tpy, tog_tpy, taken_tpy),
        false as is_modelled,
        from_year::integer as mix_year,
        0 as gross_tog_tpy,
        shared.tog_tpy * share as tog_tpy,
        shared.tog_tpy * share as mix_tog_tpy,
        share_of(taken_tpy, shared.tog_tpy) as share_subtracted,
        case when shared.tog_tpy = 0 then taken_tpy * share else 0 end as displaced_tpy
    from shared
    where share > 0 and (shared.tog_tpy > 0 or taken_tpy > 0)
