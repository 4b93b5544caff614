-- The publications and loaded files behind the figures.
select distinct
    sources.topic,
    sources.source,
    sources.load_id,
    loads.checksum
from snapshot_sources as sources
left join snapshot_loads as loads using (load_id)
where $with_thinning or loads.used_for is distinct from 'thinning'
order by lower(sources.topic), sources.source, sources.load_id
