-- A local estimate that covers no cell, as when the employment of its year has been unloaded. Its
-- tons are in no figure.
-- Grain: local estimate.
-- Severity: warning
-- Remedy: Load or carry the year's employment, or unload the estimate.
-- Interface: internal
select
    year,
    gai,
    county_fips,
    dis,
    tog_tpy,
    concat(source_file, ', row ', source_row, ' (load ', load_id, ') covers no cell') as detail
from current_local_estimates
anti join local_cells using (load_id, source_file, source_row)
