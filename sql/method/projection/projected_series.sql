-- projected_inventory for a list of years, such as range(2020, 2041).
-- Grain: year, region, EIC.
-- Units: short tons a year.
-- Interface: public
create or replace macro projected_series(scenario_name, base_year, target_years) as table
    with steps as (
        select * from projection_steps(scenario_name, base_year, target_years)
    ),

    -- Tons subtracted from a solvent no longer made stay under it, and change as their records do.
    with_ratios as (
        select
            *,
            share_of(
                (sum(exact(projected_tog_tpy)) over same_records)::double,
                (sum(exact(base_tog_tpy)) over same_records)::double
            ) as ratio
        from steps
        where source_type = 'point'
        window
            same_records as (
                partition by year, gai, industry_group, stated_equipment, route, target
            )
        union all by name
        select
            *,
            1 as ratio
        from steps
        where source_type = 'area'
    ),

    summed as (
        select
            year,
            gai,
            eic,
            exact_sum(case when source_type = 'area' then projected_tog_tpy end) as area_tpy,
            exact_sum(case when source_type = 'point' then projected_tog_tpy end) as point_tpy,
            exact_sum(projected_tog_tpy * share_in_gross + displaced_tpy * ratio) as gross_tpy,
            bool_or(projected_tog_tpy != base_tog_tpy or (displaced_tpy > 0 and ratio != 1))
                as moved
        from with_ratios
        group by year, gai, eic
    ),

    base as (
        select
            cells.* exclude (year),
            years.year
        from projection_years(scenario_name, base_year, target_years) as years
        left join subtraction_passes as cells on cells.year = base_year::integer
    ),

    cells as (
        select
            year,
            gai,
            eic,
            base.factor_year,
            base.employment_basis,
            -- Parts do not sum to their whole to the last bit, so an untouched cell is copied.
            coalesce(case when summed.moved then summed.gross_tpy end, base.gross_tog_tpy, 0)
                as gross_tog_tpy,
            coalesce(case when summed.moved then summed.area_tpy end, base.area_tog_tpy, 0)
                as area_tog_tpy,
            coalesce(summed.point_tpy, 0) as point_tog_tpy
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
        cells.gross_tog_tpy - cells.area_tog_tpy as subtracted_tog_tpy,
        cells.area_tog_tpy,
        cells.gross_tog_tpy * pairs.rog_fraction as gross_rog_tpy,
        cells.area_tog_tpy * pairs.rog_fraction as area_rog_tpy,
        cells.factor_year,
        cells.employment_basis,
        scenario_name::varchar as scenario,
        base_year::integer as base_year,
        cells.point_tog_tpy,
        cells.point_tog_tpy * pairs.rog_fraction as point_rog_tpy
    from cells
    inner join regions on cells.gai = regions.gai
    inner join pairs on cells.eic = pairs.eic
