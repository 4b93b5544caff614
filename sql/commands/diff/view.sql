-- The views, macros and seeds that differ, with those beneath the inventory first.
select
    name,
    arg_max(object_type, side) as object_type,
    case when min(side) = 1 then 'added' when max(side) = 0 then 'removed' else 'changed' end
        as change,
    bool_or(feeds_inventory) as feeds_inventory,
    max(case when side = 0 then checksum end) as before_checksum,
    max(case when side = 1 then checksum end) as after_checksum
from diff_versions
group by name
having before_checksum is distinct from after_checksum
order by bool_or(feeds_inventory) desc, name
