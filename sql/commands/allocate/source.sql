-- The annual tons that `allocate` was asked for.
-- {% if source == "inventory" %}
create temp view all_tons as
select * from area_tons('inventory');
-- {% elif source == "projection" %}
create temp table chosen_projection as
select * from projected_inventory($scenario, $base_year, $year);

create temp view all_tons as
select * from area_tons('chosen_projection');
-- {% elif source == "frozen" %}
create temp table chosen_frozen as
select * from frozen_inventory
where frozen_name = $frozen;

create temp view all_tons as
select * from area_tons('chosen_frozen');
-- {% else %}
create temp table all_tons as
select * from method_tons($method, $year);
-- {% endif %}

create temp table chosen_tons as
select
    * exclude (monthly_profile, weekly_profile, hourly_profile, assigned_surrogate),
    [monthly_profile, weekly_profile, hourly_profile] as schedule,
    dense_rank() over (order by monthly_profile, weekly_profile, hourly_profile) as schedule_id
from with_profiles('all_tons')
where is_chosen(year, dis, county_fips, $year, $districts, $counties);
