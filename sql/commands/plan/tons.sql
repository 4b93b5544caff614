-- The rows behind `plan`: years as they stand, a projection, or a snapshot's.
-- {% if source == "snapshot" %}
create temp table plan_tons as
select
    snapshot_plan.*,
    snapshot_regions.* exclude (gai)
from snapshot_plan
inner join snapshot_regions using (gai);
-- {% else %}
-- {% if source == "projection" %}
create temp table plan_area as
select * from projected_series($scenario, $base_year, $years);

create temp view plan_points as
select * from plan_area;
-- {% else %}
create temp table plan_area as
select * from inventory
where list_contains($years, year);

create temp table plan_points as
select
    year,
    gai,
    eic,
    point_tog_tpy,
    point_tog_tpy * rog_fraction as point_rog_tpy
from point_parts
where list_contains($years, year);
-- {% endif %}

create temp table plan_tons as
select
    days.*,
    regions.* exclude (gai),
    pairs.equipment,
    pairs.solvent_group
from planning_days('plan_area', 'plan_points') as days
inner join regions using (gai)
inner join pairs using (eic);
-- {% endif %}

delete from plan_tons
where not is_chosen(year, dis, county_fips, null, $districts, $counties);
