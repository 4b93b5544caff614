-- projected_inventory for a list of years, such as range(2020, 2041).
-- Grain: year, region, EIC.
-- Units: short tons a year.
-- Interface: public
create or replace macro projected_series(scenario_name, base_year, target_years) as table
    with steps as materialized (
        select
            * exclude (rule_shares),
            rule_shares is not null as is_ruled,
            case
                when not is_modelled then 0
                when is_moved then substituted_tog_tpy - uncontrolled_tog_tpy
                else gross_tog_tpy * growth * (1 - own_left)
            end as rules_tog_tpy,
            case
                when source_type = 'point'
                    then row(year, gai, industry_group, stated_equipment, band, route, target)
            end as same_records
        from projection_steps(scenario_name, base_year, target_years)
    ),

    -- Tons subtracted from a solvent no longer made stay under it, and change as their records do.
    displaced as (
        select
            same_records,
            share_of(exact_sum(projected_tog_tpy), exact_sum(base_tog_tpy)) as ratio
        from steps
        where source_type = 'point'
        group by same_records
    ),

    summed as (
        select
            year,
            gai,
            eic,
            exact_sum(projected_tog_tpy * (source_type = 'area')::integer) as area_tpy,
            exact_sum(projected_tog_tpy * is_modelled::integer) as model_tpy,
            exact_sum(projected_tog_tpy * share_subtracted + displaced_tpy * coalesce(ratio, 1))
                as subtracted_tpy,
            exact_sum(rules_tog_tpy) as rules_tpy,
            exact_sum(projected_tog_tpy * (source_type = 'point')::integer) as point_tog_tpy,
            exact_sum(projected_tog_tpy * rog_fraction * (source_type = 'point')::integer)
                as point_rog_tpy,
            bool_or(
                projected_tog_tpy != base_tog_tpy or growth != 1 or is_ruled
                or (displaced_tpy > 0 and ratio != 1)
            ) as has_moved
        from steps
        left join displaced using (same_records)
        group by year, gai, eic
    ),

    base as (
        select
            inventory.* exclude (year),
            years.year
        from projection_years(scenario_name, base_year, target_years) as years
        left join inventory on inventory.year = base_year::integer
    ),

    -- Parts do not sum to their whole to the last bit, so an untouched cell is copied.
    cells as (
        select
            year,
            gai,
            eic,
            base.factor_year,
            base.employment_basis,
            coalesce(
                case when has_moved then model_tpy + subtracted_tpy + rules_tpy end,
                base.gross_tog_tpy,
                0
            ) as gross_tog_tpy,
            coalesce(case when has_moved then rules_tpy end, base.rules_tog_tpy, 0)
                as rules_tog_tpy,
            coalesce(case when has_moved then subtracted_tpy end, base.subtracted_tog_tpy, 0)
                as subtracted_tog_tpy,
            coalesce(case when has_moved then area_tpy - model_tpy end, base.local_tog_tpy, 0)
                as local_tog_tpy,
            coalesce(case when has_moved then area_tpy end, base.area_tog_tpy, 0) as area_tog_tpy,
            coalesce(summed.point_tog_tpy, 0) as point_tog_tpy,
            coalesce(summed.point_rog_tpy, 0) as point_rog_tpy
        from base
        full join summed using (year, gai, eic)
    )

    select
        cells.year,
        cells.gai,
        regions.county_fips,
        regions.county,
        regions.air_basin,
        regions.district,
        regions.co,
        regions.ab,
        regions.dis,
        cells.eic,
        pairs.equipment,
        pairs.solvent_group,
        cells.gross_tog_tpy,
        cells.subtracted_tog_tpy,
        cells.area_tog_tpy,
        cells.gross_tog_tpy * pairs.rog_fraction as gross_rog_tpy,
        cells.area_tog_tpy * pairs.rog_fraction as area_rog_tpy,
        cells.factor_year,
        cells.employment_basis,
        scenario_name::varchar as scenario,
        base_year::integer as base_year,
        cells.point_tog_tpy,
        cells.point_rog_tpy,
        cells.rules_tog_tpy,
        cells.local_tog_tpy,
        cells.rules_tog_tpy * pairs.rog_fraction as rules_rog_tpy,
        cells.subtracted_tog_tpy * pairs.rog_fraction as subtracted_rog_tpy,
        cells.local_tog_tpy * pairs.rog_fraction as local_rog_tpy
    from cells
    inner join regions on cells.gai = regions.gai
    inner join pairs on cells.eic = pairs.eic
