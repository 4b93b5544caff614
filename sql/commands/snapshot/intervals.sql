-- The rows of snapshot_intervals for a list of levels, from one set of draws.
select
    dis,
    eic,
    estimate_tog_tpy as area_tog_tpy,
    mean_tog_tpy,
    p025_tog_tpy,
    p975_tog_tpy,
    $draw_count as draws,
    $chosen_seed as seed
from
    level_intervals(
        $year, $chosen_levels, $draw_count, $chosen_seed, 'standard_error', false,
        $chosen_districts, null, null, null, null
    )
order by dis, eic
