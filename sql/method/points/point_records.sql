-- point_reconciliation, with the ROG band that a projection finds each record by, and its words.
-- Grain: current degreasing permit record.
-- Units: short tons a year.
-- Interface: internal
with fractions as (
    select
        year,
        gai,
        route,
        target,
        exact_sum(share * rog_fraction) as rog_fraction
    from point_mixes
    group by year, gai, route, target
)

select
    points.year,
    points.gai,
    regions.county_fips,
    regions.county,
    regions.air_basin,
    regions.district,
    regions.dis,
    points.facility_id,
    points.facility_name,
    points.device_id,
    points.stack_id,
    points.process_id,
    points.sic,
    points.naics,
    points.industry_group,
    points.eic,
    points.scc,
    points.equipment,
    points.solvent_group,
    points.point_tog_tpy,
    points.subtracted_tog_tpy,
    points.excess_tog_tpy,
    points.outside_tog_tpy,
    points.reason,
    points.route,
    points.target,
    points.derivation,
    points.load_id,
    points.source_file,
    points.source_row,
    coalesce(points.reported_rog_tpy, points.point_tog_tpy * fractions.rog_fraction)
        as point_rog_tpy,
    rog_band(points.reported_rog_tpy, points.point_tog_tpy) as band,
    points.solvent_name,
    points.solvent_as_written,
    points.equipment_as_written
from reconcile_points('permit_records') as points
left join fractions using (year, gai, route, target)
inner join regions on points.gai = regions.gai
