-- The checksum of each view, macro and seed that computed the figures.
select
    name,
    checksum
from snapshot_versions
where feeds_inventory
order by all
