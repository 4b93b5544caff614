-- The figures that replace the model's area tons, each with its reason. A null code is any.
-- Grain: local estimate.
-- Units: short tons a year.
-- Interface: public
-- Name: yields to a user's own.
select
    year,
    gai,
    county_fips,
    ab,
    dis,
    equipment,
    solvent_group,
    tog_tpy,
    rog_tpy,
    reason,
    load_id,
    source_file,
    source_row
from current_local_estimates
