-- The factors in force. Each industry group and usage takes the latest set at or before the
-- inventory year, else the earliest.
-- Grain: year, industry group, ozone region, usage, EIC.
-- Units: af in gallons lost per employee a year; ef in lb TOG per gallon; uf a fraction.
-- Source: Pechan 1996, equation 4; each row names its table.
-- Interface: public
select
    year,
    industry_group,
    ozone_region,
    usage,
    eic,
    equipment,
    solvent_group,
    n,
    af,
    af_sd,
    ef,
    ef_sd,
    uf,
    tog_lb_per_employee,
    factor_id,
    factor_year,
    load_id,
    source
from factors_in_force
