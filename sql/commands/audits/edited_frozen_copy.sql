-- A frozen inventory that no longer matches its checksum.
-- Severity: error
-- Remedy: Restore the database from a backup.
select
    frozen_log.year,
    concat('the frozen inventory "', frozen_log.frozen_name, '" has been edited') as detail
from frozen_log
cross join frozen_checksum($name) as recomputed
where frozen_log.frozen_name = $name and frozen_log.checksum is distinct from recomputed.checksum
