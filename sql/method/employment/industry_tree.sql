-- Every code of every classification at every level, with the detailed codes (leaves) beneath it.
-- Grain: classification, path, leaf.
-- Interface: internal
-- Materialised: it changes only with the seeds, and every employment load reads it.
with ancestors as (
    select
        *,
        unnest(generate_series(0, length(path))) as depth
    from industry_leaves
)

select
    classification,
    left(path, depth) as path,
    case
        when depth = length(path) then code
        when depth = 0 then 'total'
        when depth = 1 then sector
        else left(code, depth - 1)
    end as code,
    code as leaf,
    typical_employees,
    left(ancestors.path, case when contains(sector, '-') then 1 else 3 end) as leaf_sector_path
from ancestors
-- No code has one digit, and a sector with a two-digit code of its own needs no second name.
where
    depth in (0, length(path))
    or (depth = 1 and contains(sector, '-'))
    or depth > 2
