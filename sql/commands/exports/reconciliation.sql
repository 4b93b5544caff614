-- Each permitted degreasing record, and where its tons went.
-- Units: short tons a year.
select
    gai,
    county,
    district,
    facility_id,
    facility_name,
    device_id,
    process_id,
    sic,
    naics,
    eic,
    scc,
    equipment,
    solvent_group,
    point_tog_tpy,
    subtracted_tog_tpy,
    excess_tog_tpy,
    outside_tog_tpy,
    reason,
    load_id,
    source_file,
    source_row,
    point_rog_tpy
from snapshot_points
order by all
