-- The factors that each loaded survey gives, whether or not they have been adopted.
-- Note: af is gallons lost per employee a year; ef is lb TOG per gallon; uf is a fraction.
select
    year,
    usage,
    equipment,
    solvent_group,
    industry_groups,
    ozone_regions,
    n,
    af,
    af_statistic,
    af_sd,
    ef,
    ef_sd,
    uf,
    is_synthetic,
    caveat
from survey_factors
where year = coalesce($year::integer, year)
order by all
