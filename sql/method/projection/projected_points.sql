-- point_reconciliation carried forward or back under a scenario. Records keep their base year's
-- codes, whatever solvent is substituted. In each region they add up to projected_inventory's
-- point_tog_tpy and subtracted_tog_tpy.
-- Grain: degreasing permit record of the base year. year is the target year.
-- Units: short tons a year.
-- Interface: public
create or replace macro projected_points(scenario_name, base_year, target_year) as table
    with ratios as (
        select
            gai,
            industry_group,
            stated_equipment,
            band,
            route,
            target,
            share_of(exact_sum(projected_tog_tpy), exact_sum(base_tog_tpy)) as ratio,
            share_of(
                exact_sum(projected_tog_tpy * rog_fraction * (not is_moved)::integer),
                exact_sum(base_tog_tpy * rog_fraction)
            ) as rog_ratio,
            share_of(
                exact_sum(projected_tog_tpy * rog_fraction * is_moved::integer),
                exact_sum(base_tog_tpy)
            ) as moved_rog_share
        from projection_steps(scenario_name, base_year, [target_year])
        where source_type = 'point'
        group by all
    )

    select
        points.* exclude (
            point_rog_tpy, band, solvent_name, solvent_as_written, equipment_as_written
        ) replace (
            years.year as year,
            points.point_tog_tpy * coalesce(ratios.ratio, 1) as point_tog_tpy,
            points.subtracted_tog_tpy * coalesce(ratios.ratio, 1) as subtracted_tog_tpy,
            points.excess_tog_tpy * coalesce(ratios.ratio, 1) as excess_tog_tpy,
            points.outside_tog_tpy * coalesce(ratios.ratio, 1) as outside_tog_tpy
        ),
        scenario_name::varchar as scenario,
        base_year::integer as base_year,
        points.point_rog_tpy * coalesce(ratios.rog_ratio, 1)
        + points.point_tog_tpy * coalesce(ratios.moved_rog_share, 0) as point_rog_tpy
    from projection_years(scenario_name, base_year, [target_year]) as years
    cross join point_records as points
    left join ratios
        on
            points.gai = ratios.gai
            and coalesce(points.industry_group, 'other') = ratios.industry_group
            and points.equipment is not distinct from ratios.stated_equipment
            and points.band is not distinct from ratios.band
            and points.route = ratios.route
            and points.target = ratios.target
    where points.year = base_year::integer
    union all by name
    -- This adds no row. With no permits the join above is skipped, and its refusals with it.
    select year from projection_years(scenario_name, base_year, [target_year])
    where year is null
