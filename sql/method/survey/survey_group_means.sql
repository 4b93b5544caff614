-- Mean AF and its 95% interval in each of groups 1 to 7 alone, to compare before grouping them.
-- Grain: survey year, usage, pair, industry group.
-- Units: gallons lost per employee a year.
-- Source: Pechan 1996, equation 7 and Table III-11.
-- Interface: public
with single_groups as (  -- noqa: ST03
    select distinct
        year,
        usage,
        equipment,
        solvent_group,
        industry_group as industry_groups,
        '1 2 3' as ozone_regions
    from survey_records
    where is_stratified(industry_group)
)

select
    year,
    usage,
    equipment,
    solvent_group,
    industry_groups as industry_group,
    n,
    af_mean,
    af_median,
    af_sd,
    af_low,
    af_high,
    weight_sum,
    is_synthetic
from summarise_survey('single_groups')
