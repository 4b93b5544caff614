-- Pairs whose activity differs by industry group or region, as a file to edit and load.
-- Note: These are suggestions. They apply only once loaded with `solvent load survey_groupings`.
select
    year,
    usage,
    equipment,
    solvent_group,
    industry_groups,
    ozone_regions,
    'mean' as af_statistic,
    n,
    af_mean,
    af_low,
    af_high,
    is_synthetic
from survey_suggested_groupings
where is_split and year = coalesce($year::integer, year)
order by all
