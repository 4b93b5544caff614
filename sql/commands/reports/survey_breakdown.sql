-- Each surveyed pair by solvent and by equipment code. --param by=solvent or equipment keeps one.
-- Note: Use these shares with caution: many rest on one or two records. Each breakdown covers the
-- whole pair. tog_share is weighted as the factor is.
select
    year,
    usage,
    equipment,
    solvent_group,
    industry_groups,
    ozone_regions,
    breakdown,
    part_code,
    part_name,
    records,
    pair_records,
    tog_share,
    unweighted_tog_share,
    is_synthetic
from survey_breakdown
where
    year = coalesce($year::integer, year)
    and case
        when $by::varchar is null then true
        when $by::varchar in ('solvent', 'equipment') then breakdown = $by::varchar
        else error('A pair is broken down by solvent or by equipment. Choose one of those.')
    end
order by all
