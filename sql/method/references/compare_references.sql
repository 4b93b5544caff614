-- Each reference beside our figure for the same pollutant, place, scope and season, taken from a
-- table with the columns of reference_totals. A place covered in part gets no ratio.
-- Grain: reference, method.
-- Units: short tons a year and a day.
-- Interface: internal
create or replace macro compare_references(totals_table) as table
    with paired as (
        select
            figures.*,
            places.* exclude (place),
            ours.method,
            ours.counties,
            ours.permitted_counties,
            len(places.county_codes) as place_counties,
            case when figures.pollutant = 'TOG' then ours.area_tog else ours.area_rog end + case
                when figures.scope = 'area' then 0
                when figures.pollutant = 'TOG' then ours.point_tog
                else ours.point_rog
            end as our_tons,
            coalesce(figures.tons_tpy, figures.tons_tpd) as their_tons
        from current_references as figures
        inner join reference_places as places using (place)
        left join query_table(totals_table) as ours using (category, year, place, season)
    )

    select
        name,
        year,
        pollutant,
        tons_tpy as reference_tpy,
        case when season = 'annual' then our_tons end as inventory_tpy,
        case when counties = place_counties and their_tons > 0 then our_tons / their_tons end
            as ratio,
        place_name as place,
        scope,
        season,
        tons_tpd as reference_tpd,
        case when season = 'annual' then our_tons / to_tpy(1, 'ton/day') else our_tons end
            as inventory_tpd,
        coalesce(method, case when category = 'degreasing' then 'main' end) as method,
        nullif(concat_ws(
            '; ',
            case
                when counties is null then 'we have no figure for this year and place'
                when counties < place_counties
                    then concat('ours covers only ', counties, ' of ', place_counties, ' counties')
            end,
            case
                when permitted_counties = 0 and scope = 'area'
                    then 'no permits are loaded, so ours still includes point sources'
                when permitted_counties = 0 then 'no permits are loaded'
                when permitted_counties < counties
                    then concat('permits in ', permitted_counties, ' of ', counties, ' counties')
            end
        ), '') as note,
        category,
        coalesce(counties = place_counties, false) as is_comparable,
        county_codes,
        district_codes,
        source
    from paired
