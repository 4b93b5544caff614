-- The adopted factors as `load factors` takes them. Each source names the loads that it came from.
with provenance as (
    select
        concat(
            case when bool_or(facilities.is_synthetic) then 'SYNTHETIC ' end, $year, ' survey (',
            min(loads.file_name), ', load ', min(loads.load_id), '), ',
            min(frames.frame_year), ' frame', ' (load ' || min(frames.load_id) || ')'
        ) as origin
    from survey_facilities as facilities
    inner join loads on facilities.load_id = loads.load_id
    inner join survey_frames as frames on facilities.frame_year = frames.frame_year
    where facilities.year = $year
)

select
    $as_year as year,
    usage,
    equipment,
    solvent_group,
    industry_groups,
    ozone_regions,
    af,
    ef,
    uf,
    nullif(n, 0) as n,
    -- One record's deviation of zero must not pass for certainty.
    case when n > 1 then af_sd end as af_sd,
    case when n > 1 then ef_sd end as ef_sd,
    af_statistic,
    concat(origin, ', groupings of load ' || groupings_load_id, '; ' || nullif(caveat, ''))
        as source,
    af_sample_size,
    uf_sample_size
from adopted
cross join provenance
order by all
