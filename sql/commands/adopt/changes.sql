-- Each factor that adoption changes, with the change in gross tons. Groups and regions that have
-- the same factors before and after share a row.
with by_group as (
    select
        *,
        unnest(string_split(industry_groups, ' ')) as industry_group
    from adopted
    where uf > 0
),

new_cells as (
    select
        *,
        unnest(string_split(ozone_regions, ' '))::integer as ozone_region
    from by_group
),

old_cells as (
    select * from displaced
    semi join covered using (industry_group, usage)
    where uf > 0
),

compared as (
    select
        usage,
        equipment,
        solvent_group,
        industry_group,
        old_cells.af as af_before,
        new_cells.af as af_after,
        old_cells.ef as ef_before,
        new_cells.ef as ef_after,
        old_cells.uf as uf_before,
        new_cells.uf as uf_after,
        string_agg(ozone_region, ' ' order by ozone_region) as ozone_regions,
        exact_sum(
            coalesce(exposed.employees, 0) * (
                coalesce(new_cells.tog_lb_per_employee, 0)
                - coalesce(old_cells.tog_lb_per_employee, 0)
            )
        ) as change_lb
    from old_cells
    full join new_cells using (usage, equipment, solvent_group, industry_group, ozone_region)
    left join exposed using (industry_group, ozone_region)
    group by all
)

select
    usage,
    equipment,
    solvent_group,
    string_agg(industry_group, ' ' order by industry_group) as industry_groups,
    ozone_regions,
    af_before,
    af_after,
    ef_before,
    ef_after,
    uf_before,
    uf_after,
    pounds_to_tons(exact_sum(change_lb)) as change_tog_tpy,
    (select bool_or(covered.is_synthetic) from covered) as is_synthetic
from compared
where (af_before, ef_before, uf_before) is distinct from (af_after, ef_after, uf_after)
group by all
order by all
