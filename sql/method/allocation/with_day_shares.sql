-- A table with year, gai, eic and source_type, and the share of its year's tons on each planning
-- day. Area tons follow their profiles, as in allocate_summer. Permits have no profile, and are
-- spread evenly over the year.
-- Grain: that of the table named.
-- Interface: internal
create or replace macro with_day_shares(source_table) as table
    with one_ton_each as (
        select distinct
            'main' as method,
            eic as category,
            year,
            gai,
            1::double as tog_tons,
            null::double as rog_tons,
            null::double as voc_tons,
            null::double as amount_mol
        from query_table(source_table)
        where source_type = 'area'
    )

    select
        tons.*,
        1::double / to_tpy(1, 'ton/day') as annual_day_share,
        case tons.source_type when 'area' then summer.tog_tpd else annual_day_share end
            as summer_day_share
    from query_table(source_table) as tons
    left join allocate_summer('one_ton_each') as summer
        on tons.year = summer.year and tons.gai = summer.gai and tons.eic = summer.category
