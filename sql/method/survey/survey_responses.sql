-- Each reported use of a solvent, and what the report's rules made of it.
-- Grain: row of the survey file that has gallons used.
-- Units: gallons a year; ef in lb TOG per gallon lost, after any control.
-- Source: Pechan 1996, equation 3 and the numerator of equation 2.
-- Interface: public
select
    year,
    facility_id,
    industry_group,
    ozone_region,
    employees,
    usage,
    reported_usage,
    equipment_code,
    equipment,
    solvent_code,
    solvent_group,
    used_gal,
    disposed_gal,
    fraction_disposed as disposed_fraction,
    disposal_basis,
    lost_gal,
    tog_lb_per_gal,
    density_basis,
    control,
    ef,
    is_synthetic,
    load_id,
    source_file,
    source_row
from apply_survey_rules('current_survey')
