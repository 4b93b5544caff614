-- What a reader must know about each survey's factors.
-- Grain: survey year, note.
-- Interface: public
with derived as (
    select
        *,
        concat(usage, ' ', equipment, ' with ', solvent_group) as pair_name
    from survey_factors
),

covered as (
    select * from survey_coverage
),

unframed as (
    select
        facilities.year,
        facilities.frame_year,
        concat_ws('/', industry_group, ozone_region, size_class) as cell,
        count(*) as users
    from survey_facilities as facilities
    left join survey_frames as frames using (frame_year, industry_group, ozone_region, size_class)
    where
        facilities.is_user
        and is_stratified(industry_group)
        and coalesce(frames.frame_facilities, 0) = 0
    group by all
)

select distinct
    year,
    'synthetic' as topic,
    'the answers are SYNTHETIC: made up to show the method, and no estimate of anything' as note
from covered
where is_synthetic
union all
select
    year,
    'no_users' as topic,
    concat(
        'no respondent in group ', string_agg(industry_group, ', ' order by industry_group),
        ' reports ', usage, ' use (', sum(respondents), ' answered), so once adopted it emits ',
        'nothing there. If the survey did not ask, name the usage that it did ask about on the ',
        'non-users'' rows'
    ) as note
from covered
where users = 0
group by year, usage
union all
select
    year,
    'no_frame' as topic,
    concat(
        'the ', frame_year, ' frame has no facilities in group/region/size ',
        string_agg(cell, ', ' order by cell), '. Each user there (', sum(users), ' in all) ',
        'stands for itself alone. Load a survey_frame that counts them'
    ) as note
from unframed
group by year, frame_year
union all
select
    year,
    'one_record' as topic,
    concat(
        'factors that rest on one record, and so have no known spread: ', count(*),
        '. `solvent report survey_factors` marks them'
    ) as note
from derived
where n = 1
group by year
union all
select
    year,
    'no_records' as topic,
    concat(
        'the groupings leave ', pair_name, ' no records in group ', industry_groups, ', region ',
        ozone_regions, ' (', respondents, ' answered), so it emits nothing there. Join that ',
        'region to another unless this is meant'
    ) as note
from derived
where n = 0
union all
select
    year,
    'no_eic' as topic,
    concat(
        'outside the 32 pairs, with no EIC to hold the tons: ',
        string_agg(distinct pair_name, ', ' order by pair_name),
        '. To count them, recode the rows as a solvent of a listed pair and give their density'
    ) as note
from derived
where eic is null
group by year
union all
select
    chosen.year,
    'unused_grouping' as topic,
    concat(
        'the grouping in row ', chosen.source_row, ' of ', chosen.source_file,
        ' does nothing, as none of its groups has a record of that pair and usage'
    ) as note
from current_survey_groupings as chosen
semi join covered on chosen.year = covered.year
anti join derived
    on
        chosen.year = derived.year
        and chosen.usage = derived.usage
        and chosen.equipment = derived.equipment
        and chosen.solvent_group = derived.solvent_group
        and list_has_any(
            string_split(chosen.industry_groups, ' '), string_split(derived.industry_groups, ' ')
        )
