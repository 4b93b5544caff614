-- Our degreasing in each year, place and season that has a reference. The tables named have the
-- columns of inventory and of reference_points. Summer area tons are those of `allocate summer`;
-- permits have no profile, and are spread evenly over the year.
-- Grain: year, place, season.
-- Units: short tons a year, or in summer a day.
-- Interface: internal
create or replace macro reference_totals(area_table, point_table) as table
    with referenced as (
        select distinct
            year,
            place,
            season
        from current_references
        where category = 'degreasing'
    ),

    referenced_area as (
        select * from area_tons(area_table)
        semi join referenced using (year)
    ),

    summer_area as (
        select * from referenced_area
        where year in (
            select referenced.year from referenced
            where referenced.season = 'summer'
        )
    ),

    parts as (
        select
            year,
            gai,
            'annual' as season,
            tog_tons as area_tog,
            rog_tons as area_rog
        from referenced_area
        union all by name
        select
            year,
            gai,
            'summer' as season,
            tog_tpd as area_tog,
            rog_tpd as area_rog
        from allocate_summer('summer_area')
        union all by name
        select
            year,
            gai,
            unnest(['annual', 'summer']) as season,
            unnest([point_tog_tpy, point_tog_tpy / to_tpy(1, 'ton/day')]) as point_tog,
            unnest([point_rog_tpy, point_rog_tpy / to_tpy(1, 'ton/day')]) as point_rog
        from query_table(point_table)
    )

    select
        'main' as method,
        'degreasing' as category,
        year,
        place,
        season,
        exact_sum(parts.area_tog) as area_tog,
        exact_sum(parts.area_rog) as area_rog,
        coalesce(exact_sum(parts.point_tog), 0) as point_tog,
        coalesce(exact_sum(parts.point_rog), 0) as point_rog,
        count(distinct seed_regions.county_fips) filter (parts.area_tog is not null) as counties,
        count(distinct seed_regions.county_fips) filter (parts.point_tog is not null)
            as permitted_counties
    from referenced
    inner join place_regions using (place)
    inner join parts using (year, gai, season)
    inner join seed_regions using (gai)
    group by year, place, season
    having count(parts.area_tog) > 0
