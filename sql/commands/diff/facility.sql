-- The facilities whose permitted degreasing tons, or tons subtracted, differ.
with sides as (
    select
        gai,
        arg_max(facility_id, (side, facility_id)) as facility_id,
        arg_max(facility_name, (side, facility_name)) as facility_name,
        case when min(side) = 1 then 'added' when max(side) = 0 then 'removed' else 'changed' end
            as change,
        exact_sum(point_tog_tpy * (1 - side)) as before_point_tog_tpy,
        exact_sum(point_tog_tpy * side) as after_point_tog_tpy,
        exact_sum(subtracted_tog_tpy * (1 - side)) as before_subtracted_tog_tpy,
        exact_sum(subtracted_tog_tpy * side) as after_subtracted_tog_tpy,
        max(case when side = 0 then load_id end) as before_load_id,
        max(case when side = 1 then load_id end) as after_load_id
    from diff_points
    group by gai, id_key(diff_points.facility_id)
)

select
    diff_places.county,
    sides.*
from sides
inner join diff_places using (gai)
where
    sides.change != 'changed'
    or abs(sides.after_point_tog_tpy - sides.before_point_tog_tpy) > 1e-9
    or abs(sides.after_subtracted_tog_tpy - sides.before_subtracted_tog_tpy) > 1e-9
order by
    abs(sides.after_point_tog_tpy - sides.before_point_tog_tpy) desc,
    sides.gai asc,
    sides.facility_id asc
