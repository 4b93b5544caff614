-- Adds to a snapshot the intervals of one level of totals. They use the standard error of each
-- mean: the report's own spreads would put the state's estimate outside its interval.
insert into snapshot_intervals by name
select
    dis,
    eic,
    estimate_tog_tpy as area_tog_tpy,
    mean_tog_tpy,
    p025_tog_tpy,
    p975_tog_tpy,
    $draw_count as draws,
    $chosen_seed as seed
from uncertainty_intervals(
    $year,
    group_by := $level,
    draws := $draw_count,
    seed := $chosen_seed,
    spread := 'standard_error',
    districts := $chosen_districts
)
