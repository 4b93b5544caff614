-- Where each permitted degreasing ton went: point = subtracted + excess + outside.
-- Grain: current degreasing permit record.
-- Units: short tons a year.
-- Interface: public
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
    points.source_row
from reconcile_points('permit_records') as points
inner join regions on points.gai = regions.gai
