-- The frames that can weight a survey. A loaded frame displaces the whole of a seeded one.
-- Grain: frame year, industry group, ozone region, size class.
-- Source: Pechan 1996, Table III-8, or as loaded.
-- Interface: public
select
    year as frame_year,
    industry_group,
    ozone_region,
    size_class,
    facilities as frame_facilities,
    null::integer as load_id,
    source
from seed_survey_frames
where
    purpose = 'weighting'
    and year not in (select current_survey_frame.year from current_survey_frame)
union all
select
    year as frame_year,
    industry_group,
    ozone_region,
    size_class,
    facilities as frame_facilities,
    load_id,
    source_file as source
from current_survey_frame
