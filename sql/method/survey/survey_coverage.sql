-- The industry groups and usages that a survey asked about, and so the factors it can replace.
-- Groups 1 to 7 share a questionnaire: a usage was asked of them all if any of their rows names it,
-- or says with a blank usage that the facility uses no solvent at all.
-- Grain: survey year, industry group, usage.
-- Interface: public
with asked as (
    select distinct
        answers.year,
        is_stratified(answers.industry_group) as is_stratified_group,
        usages.usage
    from current_survey as answers
    cross join (values ('manufacturing'), ('maintenance')) as usages (usage)
    where
        usages.usage = case
            when is_stratified(answers.industry_group) then coalesce(answers.usage, usages.usage)
            else 'maintenance'
        end
),

responded as (
    select
        year,
        industry_group,
        is_stratified(industry_group) as is_stratified_group,
        is_synthetic,
        load_id,
        count(*) as respondents
    from survey_facilities
    group by all
),

used as (
    select
        year,
        industry_group,
        usage,
        count(distinct facility_id) as users
    from survey_records
    group by all
)

select
    responded.year,
    responded.industry_group,
    asked.usage,
    responded.respondents,
    coalesce(used.users, 0) as users,
    responded.is_synthetic,
    responded.load_id
from responded
inner join asked using (year, is_stratified_group)
left join used using (year, industry_group, usage)
