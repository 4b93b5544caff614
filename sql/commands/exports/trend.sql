-- This inventory's regions in each year that has figures for all of them. Point tons are null in a
-- year without permits.
-- Units: short tons a year.
with own as (
    select distinct
        year,
        gai
    from snapshot_inventory
)

select
    trend.year,
    string_agg(distinct trend.basis, ', ' order by trend.basis) as basis,
    exact_sum(trend.area_tog_tpy) as area_tog_tpy,
    exact_sum(trend.area_rog_tpy) as area_rog_tpy,
    exact_sum(trend.point_tog_tpy) as point_tog_tpy,
    exact_sum(trend.point_rog_tpy) as point_rog_tpy,
    exact_sum(coalesce(trend.area_tog_tpy, 0) + coalesce(trend.point_tog_tpy, 0)) as total_tog_tpy,
    exact_sum(coalesce(trend.area_rog_tpy, 0) + coalesce(trend.point_rog_tpy, 0)) as total_rog_tpy
from snapshot_trend as trend
inner join snapshot_regions as regions using (gai)
where
    regions.is_offshore
    or trend.gai in (select own.gai from own)
    or trend.year in (select own.year from own)
group by trend.year
having count(trend.basis) = (select count(*) from own)
order by trend.year
