-- The materialised tables, with their columns sorted into keys and measures.
select
    view_versions.name,
    view_versions.path,
    list(fields.column_name) filter (where fields.data_type != 'DOUBLE') as key_columns,
    list(fields.column_name) filter (where fields.data_type = 'DOUBLE') as measures
from view_versions
inner join duckdb_columns() as fields on view_versions.name = fields.table_name
where
    view_versions.object_type = 'table'
    and fields.database_name = current_database()
    and fields.schema_name = 'main'
group by view_versions.name, view_versions.path
order by view_versions.name
