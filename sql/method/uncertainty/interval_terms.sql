-- The terms of each total, for a list of levels such as ['state', 'district, eic']. A factor's term
-- has drawn_tog_tpy, which its draw multiplies, and the swings of the rule that it comes under.
-- The term with no factor_id holds what is not drawn: permits and local estimates.
-- Grain: total_id, factor_id, rule.
-- Units: short tons a year.
-- Interface: internal
create or replace macro interval_terms(
    chosen_year, levels, is_gross, districts, counties, eics, usages, industries
) as table
    with amounts as (
        select
            gai,
            eic,
            factor_id,
            rule,
            exact_sum(drawn_tog_tpy) as drawn_tog_tpy,
            exact_sum(weakest_tpy) as weakest_tpy,
            exact_sum(strongest_tpy) as strongest_tpy
        from chosen_gross(chosen_year, is_gross, districts, counties, eics, usages, industries)
        group by gai, eic, factor_id, rule
        union all by name
        select
            gai,
            eic,
            case when not is_gross and local_cells.area_tog_tpy is null then subtracted_tog_tpy end
                as subtracted_tog_tpy,
            case when not is_gross then local_cells.area_tog_tpy end as local_tog_tpy
        from inventory
        left join local_cells using (year, gai, eic)
        where
            is_chosen(year, dis, county_fips, chosen_year, districts, counties)
            and is_listed(eic, eics)
    ),

    groupings as materialized (
        select
            level,
            is_grouped_by(level, ['region', 'gai']) as by_gai,
            is_grouped_by(level, ['region', 'gai', 'basin', 'air_basin']) as by_basin,
            is_grouped_by(level, ['region', 'gai', 'district']) as by_district,
            is_grouped_by(level, ['region', 'gai', 'county']) as by_county,
            is_grouped_by(level, ['eic']) as by_eic,
            is_grouped_by(level, ['eic', 'equipment']) as by_equipment,
            is_grouped_by(level, ['eic', 'solvent_group']) as by_solvent
        from unnest(levels::varchar[]) as listed (level)
    ),

    grouped as (
        select
            level,
            case when by_gai then gai end as gai,
            case when by_basin then ab end as ab,
            case when by_district then dis end as dis,
            case when by_county then county_fips end as county_fips,
            case when by_eic then eic end as eic,
            case when by_equipment then equipment end as equipment,
            case when by_solvent then solvent_group end as solvent_group,
            factor_id,
            rule,
            coalesce(exact_sum(drawn_tog_tpy), 0) as drawn_tog_tpy,
            coalesce(exact_sum(weakest_tpy), 0) as weakest_tpy,
            coalesce(exact_sum(strongest_tpy), 0) as strongest_tpy,
            coalesce(exact_sum(subtracted_tog_tpy), 0) as subtracted_tog_tpy,
            coalesce(exact_sum(local_tog_tpy), 0) as local_tog_tpy
        from amounts
        inner join seed_regions using (gai)
        inner join pairs using (eic)
        cross join groupings
        group by all
    )

    select
        *,
        dense_rank() over (order by level, gai, ab, dis, county_fips, eic, equipment, solvent_group)
            as total_id
    from grouped
