-- The seed tables beneath the inventory, with the type of each column.
select
    seed_versions.name,
    seed_versions.path,
    map_from_entries(list((fields.column_name, fields.data_type))) as column_types
from seed_versions
inner join view_versions on list_contains(view_versions.stored_tables, seed_versions.name)
inner join duckdb_columns() as fields on seed_versions.name = fields.table_name
where
    view_versions.name = 'inventory'
    and fields.database_name = current_database()
    and fields.schema_name = 'main'
group by seed_versions.name, seed_versions.path
order by seed_versions.name
