-- The public views and macros by topic, each with the first sentence of its header.
select
    coalesce(split_part(path, '/', 2), 'stored') as topic,
    name,
    -- A materialised view is stored as a table, which is no concern of its readers.
    if(object_type = 'table' and path is not null, 'view', object_type) as type,
    regexp_extract(comment, '^(.*?)[.:](\s|$)', 1) as holds
from catalog
where interface = 'public' or $internal
order by topic, name
