-- The weight of each record in the stratum whose factor it goes into.
-- Grain: survey year, usage, pair, facility.
-- Units: af in gallons lost per employee a year; ef in lb TOG per gallon.
-- Source: Pechan 1996, equation 5.
-- Interface: public
select
    year,
    usage,
    equipment,
    solvent_group,
    industry_groups,
    ozone_regions,
    facility_id,
    industry_group,
    ozone_region,
    size_class,
    frame_facilities,
    weight,
    af,
    ef,
    is_synthetic
from weigh_survey('survey_strata')
