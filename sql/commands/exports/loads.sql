-- The loads behind the figures.
select
    load_id,
    kind,
    file_name,
    checksum,
    options,
    strftime(loaded_at, '%Y-%m-%dT%H:%M:%SZ') as loaded_at,
    used_for
from snapshot_loads
where $with_thinning or used_for != 'thinning'
order by all
