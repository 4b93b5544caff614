-- The base year's permits that ask for a subtraction, since a projection's own points have moved.
-- It is empty for any other snapshot.
-- {% if is_projection %}
select
    gai,
    target,
    facility_id,
    facility_name,
    load_id,
    exact_sum(point_tog_tpy) as point_tog_tpy
from point_reconciliation
where year = $base_year and not starts_with(reason, 'outside')
group by all
union all
-- {% endif %}
select
    gai,
    target,
    facility_id,
    facility_name,
    load_id,
    point_tog_tpy
from frozen_points
where false
