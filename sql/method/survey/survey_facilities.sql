-- Every respondent, user or not, with the year of the frame that weights it.
-- Grain: survey year, facility.
-- Source: Pechan 1996, Table III-1.
-- Interface: public
with facilities as (
    select
        year,
        min(facility_id) as facility_id,
        min(industry_group) as industry_group,
        min(ozone_region) as ozone_region,
        min(employees) as employees,
        count(*) filter (used_gal > 0) > 0 as is_user,
        bool_or(is_synthetic) as is_synthetic,
        min(load_id) as load_id
    from current_survey
    group by year, id_key(facility_id)
),

in_force as (
    select
        surveys.year,
        year_in_force(survey_frames.frame_year, surveys.year) as frame_year
    from (select distinct facilities.year from facilities) as surveys
    cross join survey_frames
    group by surveys.year
)

select
    facilities.year,
    facilities.facility_id,
    facilities.industry_group,
    facilities.ozone_region,
    case when facilities.employees < 50 then 'under_50' else '50_plus' end as size_class,
    facilities.employees,
    facilities.is_user,
    in_force.frame_year,
    facilities.is_synthetic,
    facilities.load_id
from facilities
inner join in_force using (year)
