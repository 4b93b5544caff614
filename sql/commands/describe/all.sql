-- The public views and macros by topic, each with the first sentence of its header.
select
    -- A topic is the folder under sql/method, by the name that it was released with.
    coalesce(replace(split_part(path, '/', 3), 'other_methods', 'methods'), 'stored') as topic,
    name,
    -- A materialised view is stored as a table, which is no concern of its readers.
    if(object_type = 'table' and path is not null, 'view', object_type) as type,
    regexp_extract(comment, '^(.*?)[.:](\s|$)', 1) as holds
from catalog
where interface = 'public' or $internal
order by topic, name
