-- The checksum of each view, macro and seed that computed consumer VOC.
with recursive beneath (name) as (
    select unnest(['resident_estimates', 'population_shares'])
    union
    select unnest(view_versions.depends_on)
    from beneath
    inner join view_versions using (name)
),

installed as (
    select * from view_versions
    union all by name
    select * from seed_versions
)

select
    name,
    checksum
from installed
where
    name in (select beneath.name from beneath)
    or name in ('method_tons', 'seed_method_categories')
order by name
