-- One of the toolkit's views that was dropped or replaced, so that its recorded checksum no longer
-- describes it. Replacing a view erases the comment that the toolkit gave it.
-- Grain: view.
-- Severity: error
-- Remedy: Run `solvent build`, and keep your own version under another name.
-- Interface: internal
select concat('the view ', view_versions.name, ' is not the one that was installed') as detail
from view_versions
left join duckdb_views() as present
    on
        view_versions.name = present.view_name
        and present.database_name = current_database()
        and present.schema_name = 'main'
where view_versions.object_type = 'view' and present.comment is null
