-- A base year's tons, cut as finely as a scenario can tell them apart. A pair's area tons divide
-- among industries as its gross does. mix_year dates the solvent mix: that of the factors for area
-- sources, and the base year for permits. displaced_tpy is what permits took from the gross of a
-- solvent that they are not thought to use.
-- Grain: source type, region, industry group, EIC, and for permits the grain of point_parts.
-- Units: short tons a year.
-- Source: Pechan 1996, section IV.B, which warns against one growth ratio on a total.
-- Interface: internal
create or replace macro projection_sources(from_year) as table
    select
        'area' as source_type,
        gross.gai,
        gross.industry_group,
        gross.eic,
        gross.equipment,
        gross.solvent_group,
        gross.factor_year as mix_year,
        exact_sum(gross.gross_tog_tpy * share_of(cells.area_tog_tpy, cells.gross_tog_tpy))
            as tog_tpy,
        1 as share_in_gross,
        0 as displaced_tpy
    from gross_emissions as gross
    inner join subtraction_passes as cells using (year, gai, eic)
    where gross.year = from_year::integer
    group by all
    union all by name
    select
        'point' as source_type,
        parts.* exclude (year, point_tog_tpy, whole_mix_tpy),
        parts.year as mix_year,
        parts.point_tog_tpy as tog_tpy,
        coalesce(outcomes.subtracted_share, 0) * share_of(parts.whole_mix_tpy, parts.point_tog_tpy)
            as share_in_gross,
        case
            when parts.point_tog_tpy = 0
                then coalesce(outcomes.subtracted_share, 0) * parts.whole_mix_tpy
            else 0
        end as displaced_tpy
    from point_parts as parts
    left join point_outcomes as outcomes using (year, gai, route, target)
    where parts.year = from_year::integer
