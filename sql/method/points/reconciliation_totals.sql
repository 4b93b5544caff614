-- point_reconciliation in total, quick however many records there are.
-- Grain: load, year, region, route, target.
-- Units: short tons a year.
-- Interface: public
select
    points.load_id,
    points.year,
    points.gai,
    regions.county_fips,
    regions.county,
    regions.air_basin,
    regions.district,
    regions.dis,
    points.route,
    points.target,
    points.reason,
    points.records,
    points.point_tog_tpy,
    points.subtracted_tog_tpy,
    points.excess_tog_tpy,
    points.outside_tog_tpy
from reconcile_points('point_totals') as points
inner join regions on points.gai = regions.gai
