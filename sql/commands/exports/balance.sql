-- Solvent cleaning from the gross estimate to the category's total. Thinning is no part of it.
-- Units: short tons a year, and for an annual average day.
with areas as (
    select
        sum(gross_tog_tpy) as gross_tog_tpy,
        sum(rules_tog_tpy) as rules_tog_tpy,
        sum(local_tog_tpy) as local_tog_tpy,
        sum(subtracted_tog_tpy) as subtracted_tog_tpy,
        sum(area_tog_tpy) as area_tog_tpy,
        sum(area_rog_tpy) as area_rog_tpy
    from export_cells
    where not is_thinning
),

points as (
    select
        count(*) as permit_records,
        count(distinct row(gai, id_key(facility_id))) as facilities,
        coalesce(exact_sum(point_tog_tpy), 0) as point_tog_tpy,
        coalesce(exact_sum(subtracted_tog_tpy), 0) as point_subtracted_tog_tpy,
        coalesce(exact_sum(excess_tog_tpy), 0) as excess_tog_tpy,
        coalesce(exact_sum(outside_tog_tpy), 0) as outside_tog_tpy,
        share_of(
            exact_sum(case when coalesce(equipment, solvent_group) is null then point_tog_tpy end),
            exact_sum(point_tog_tpy)
        ) as unspecified_share
    from snapshot_points
),

coverage as (
    select
        count(distinct gai) as regions,
        count(distinct gai) filter (gai in (select gai from snapshot_points)) as permitted_regions
    from snapshot_inventory
)

select
    areas.*,
    points.*,
    coverage.*,
    areas.area_tog_tpy + points.point_tog_tpy as total_tog_tpy,
    areas.area_tog_tpy / to_tpy(1, 'ton/day') as area_tog_tpd,
    areas.area_rog_tpy / to_tpy(1, 'ton/day') as area_rog_tpd
from areas
cross join points
cross join coverage
