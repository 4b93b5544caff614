-- Solvent cleaning by district, largest first, beside the district's permitted sources.
-- Units: short tons a year.
with areas as (
    select
        dis,
        district,
        sum(gross_tog_tpy) as gross_tog_tpy,
        sum(rules_tog_tpy) as rules_tog_tpy,
        sum(local_tog_tpy) as local_tog_tpy,
        sum(subtracted_tog_tpy) as subtracted_tog_tpy,
        sum(area_tog_tpy) as area_tog_tpy,
        sum(area_rog_tpy) as area_rog_tpy
    from export_cells
    where not is_thinning
    group by all
),

points as (
    select
        dis,
        district,
        count(*) as permit_records,
        exact_sum(point_tog_tpy) as point_tog_tpy
    from snapshot_points
    group by all
)

select
    dis,
    district,
    coalesce(areas.gross_tog_tpy, 0) as gross_tog_tpy,
    coalesce(areas.rules_tog_tpy, 0) as rules_tog_tpy,
    coalesce(areas.local_tog_tpy, 0) as local_tog_tpy,
    coalesce(areas.subtracted_tog_tpy, 0) as subtracted_tog_tpy,
    coalesce(areas.area_tog_tpy, 0) as area_tog_tpy,
    coalesce(areas.area_rog_tpy, 0) as area_rog_tpy,
    coalesce(points.point_tog_tpy, 0) as point_tog_tpy,
    coalesce(points.permit_records, 0) as permit_records
from areas
full join points using (dis, district)
order by area_tog_tpy desc, dis asc
