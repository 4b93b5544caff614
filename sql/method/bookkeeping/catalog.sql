-- Every view, table and macro in this file, with its comment and lineage.
-- Grain: name. Users' own objects have no interface.
-- Interface: internal
with objects as (
    select
        view_name as name,
        view_name as signature,
        'view' as object_type,
        comment
    from duckdb_views()
    where database_name = current_database() and not internal
    union all
    select
        table_name as name,
        table_name as signature,
        'table' as object_type,
        comment
    from duckdb_tables()
    where database_name = current_database()
    union all
    select
        function_name as name,
        concat(function_name, '(', array_to_string(parameters, ', '), ')') as signature,
        replace(function_type, '_', ' ') as object_type,
        comment
    from duckdb_functions()
    where database_name = current_database() and not internal
),

readers as (
    select
        edges.dependency as name,
        list(edges.reader order by edges.reader) as read_by
    from (
        select
            name as reader,
            unnest(depends_on) as dependency
        from view_versions
    ) as edges
    group by edges.dependency
)

select
    objects.name,
    objects.signature,
    objects.object_type,
    view_versions.interface,
    objects.comment,
    view_versions.depends_on,
    readers.read_by,
    view_versions.stored_tables,
    view_versions.path,
    view_versions.checksum
from objects
left join view_versions using (name)
left join readers using (name)
