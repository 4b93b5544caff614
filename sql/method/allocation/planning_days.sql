-- Area and point tons on the two days that a plan prints: the average day from May to October, and
-- that of the year. The first table named has the columns of inventory. The second has year, gai,
-- eic, point_tog_tpy and point_rog_tpy. A table of projected_series serves as both.
-- Grain: year, region, EIC, source type (area or point), pollutant. Never sum across pollutants.
-- Units: short tons a year and a day.
-- Interface: internal
create or replace macro planning_days(area_table, point_table) as table
    with both_sources as materialized (
        select
            year,
            gai,
            eic,
            'area' as source_type,
            tog_tons as tog_tpy,
            rog_tons as rog_tpy
        from area_tons(area_table)
        union all
        select
            year,
            gai,
            eic,
            'point' as source_type,
            exact_sum(point_tog_tpy) as tog_tpy,
            exact_sum(point_rog_tpy) as rog_tpy
        from query_table(point_table)
        where point_tog_tpy != 0
        group by year, gai, eic
    ),

    by_pollutant as (
        select
            *,
            unnest(['TOG', 'ROG']) as pollutant,
            unnest([tog_tpy, rog_tpy]) as tons_tpy
        from with_day_shares('both_sources')
    )

    select
        year,
        gai,
        eic,
        source_type,
        pollutant,
        tons_tpy,
        tons_tpy * summer_day_share as summer_tpd,
        tons_tpy * annual_day_share as annual_tpd
    from by_pollutant
