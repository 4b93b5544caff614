-- Gallons for a year that was frozen before they were kept. With no rules or local estimates, its
-- own workings give them. A projection's workings are the base year's, and do not.
insert into snapshot_activity by name
with summed as (
    select
        gai,
        eic,
        exact_sum(rates.af * rates.uf * gross.employees) as gross_gal
    from snapshot_gross as gross
    inner join snapshot_employment using (gai, industry_group)
    inner join snapshot_factors as rates using (industry_group, ozone_region, usage, eic)
    where gross.gross_tog_tpy > 0
    group by gai, eic
)

select
    gai,
    eic,
    coalesce(summed.gross_gal, 0) * share_of(cells.area_tog_tpy, cells.gross_tog_tpy) as area_gal
from snapshot_inventory as cells
left join summed using (gai, eic)
where
    not exists (select 1 from snapshot_activity)
    and not exists (select 1 from snapshot_removals)
    and not exists (select 1 from snapshot_local)
