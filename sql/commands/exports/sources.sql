-- The publications and loaded files behind the figures.
select distinct
    sources.topic,
    sources.source,
    sources.load_id,
    loads.checksum
from snapshot_sources as sources
left join snapshot_loads as loads using (load_id)
where $with_thinning or 'thinning' not in (sources.topic, coalesce(loads.used_for, ''))
order by lower(sources.topic), sources.source, sources.load_id
