-- Every industry code that an employment file may use, and how it divides among the groups.
-- Above the most detailed level the shares follow a typical mix of industries.
-- Grain: classification, code.
-- Interface: internal
-- Materialised: it changes only with the seeds, and every employment load reads it.
with sizes as (
    select
        classification,
        code,
        path,
        left(min(leaf_sector_path), length(path)) as sector_path,
        count(*) as leaves,
        exact_sum(typical_employees) as typical_employees
    from industry_tree
    group by classification, code, path
),

by_group as (
    select
        tree.classification,
        tree.code,
        weights.industry_group,
        sum(weights.weight) as whole_leaves,
        exact_sum(tree.typical_employees * weights.weight) as typical_employees
    from industry_tree as tree
    inner join industry_weights as weights
        on tree.classification = weights.classification and tree.leaf = weights.code
    group by tree.classification, tree.code, weights.industry_group
)

select
    sizes.classification,
    sizes.code,
    sizes.path,
    share_of(exact_sum(by_group.typical_employees), sizes.typical_employees) as surveyed_share,
    first(
        by_group.industry_group
        order by by_group.typical_employees desc, by_group.industry_group asc
    ) as largest_group,
    -- True where more detail could not move an employee to another group.
    sizes.leaves in (1, coalesce(max(by_group.whole_leaves), 0)) as is_detailed_enough,
    -- A code is broad where this is its own path: it is a whole sector, or all industries.
    sizes.sector_path
from sizes
left join by_group using (classification, code)
group by
    sizes.classification, sizes.code, sizes.path, sizes.sector_path, sizes.leaves,
    sizes.typical_employees
