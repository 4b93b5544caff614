-- Every current permit record, with what it is and where it goes. The records that were set aside
-- have the route not_degreasing.
-- Grain: current permit record.
-- Units: short tons a year.
-- Interface: public
select
    year,
    gai,
    facility_id,
    facility_name,
    device_id,
    stack_id,
    process_id,
    sic,
    naics,
    industry_group,
    eic,
    scc,
    found_equipment as equipment,
    found_solvent_group as solvent_group,
    tog_tpy as point_tog_tpy,
    coalesce(derivation, 'reported') as derivation,
    route,
    target,
    load_id,
    source_file,
    source_row,
    rog_tpy as reported_rog_tpy,
    solvent_name,
    solvent_as_written,
    equipment_as_written
from route_permits('current_permits')
