-- The ten facilities with the most permitted degreasing.
-- Units: short tons a year.
select
    gai,
    min(facility_id) as facility_id,
    min(facility_name) as facility_name,
    min(county) as county,
    exact_sum(point_tog_tpy) as point_tog_tpy,
    exact_sum(subtracted_tog_tpy) as subtracted_tog_tpy,
    exact_sum(excess_tog_tpy) as excess_tog_tpy,
    exact_sum(outside_tog_tpy) as outside_tog_tpy
from snapshot_points
group by gai, id_key(facility_id)
order by point_tog_tpy desc, gai asc, facility_id asc
limit 10
