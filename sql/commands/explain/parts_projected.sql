-- Adds what the scenario does to the base year's area tons. A copy frozen before the causes were
-- kept has the whole change as its rest.
insert into explain_parts by name
with changes as (
    select
        changed.step,
        changed.part,
        changed.detail,
        nullif(array_to_string(list_sort(list(distinct changed.source)), '; '), '') as source,
        exact_sum(changed.tog_tpy) as tog_tpy,
        exact_sum(changed.tog_tpy * cells.rog_fraction) as rog_tpy
    from explain_cells as cells
    inner join snapshot_changes as changed using (gai, eic)
    where changed.step != 'area'
    group by all
),

rest as (
    select
        'rest' as step,
        'causes not kept in this copy' as part,
        exact_sum(cells.area_tog_tpy - coalesce(estimates.area_tog_tpy, cells.model_tpy, 0))
            as tog_tpy,
        exact_sum(
            (cells.area_tog_tpy - coalesce(estimates.area_tog_tpy, cells.model_tpy, 0))
            * cells.rog_fraction
        ) as rog_tpy
    from explain_cells as cells
    left join snapshot_local as estimates using (gai, eic)
    where not exists (select 1 from snapshot_changes)
),

parts as (
    select * from changes
    union all by name
    select * from rest
)

select
    $year::integer as year,
    *
from parts
where greatest(abs(tog_tpy), abs(rog_tpy)) > 1e-11
