-- One of the toolkit's views or macros that was dropped or replaced, so that its recorded checksum
-- no longer describes it. Replacing either erases the comment that the toolkit gave it.
-- Grain: view or macro.
-- Severity: error
-- Remedy: Run `solvent build`, and keep your own version under another name.
-- Interface: internal
with intact as (
    select view_name as name
    from duckdb_views()
    where database_name = current_database() and schema_name = 'main' and comment is not null
    union all
    select function_name as name
    from duckdb_functions()
    where database_name = current_database() and schema_name = 'main' and comment is not null
)

select concat('the ', object_type, ' ', name, ' is not the one that was installed') as detail
from view_versions
anti join intact using (name)
where object_type != 'table'
