-- The 95% interval of the total, whose EIC is null, and then of each pair, largest first.
-- Units: short tons a year.
select
    intervals.*,
    pairs.solvent_name,
    pairs.equipment_name
from snapshot_uncertainty as intervals
left join snapshot_pairs as pairs using (eic)
order by intervals.eic is not null asc, intervals.area_tog_tpy desc, intervals.eic asc
