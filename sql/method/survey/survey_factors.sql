-- The factors that each loaded survey gives. They reach the inventory only by `solvent adopt`.
-- af_low and af_high bound the mean at 95%. A pair outside the 32 has no eic.
-- Grain: survey year, usage, pair, stratum. Groups and regions are lists, separated by spaces.
-- Units: af in gallons lost per employee a year; ef in lb TOG per gallon; uf a fraction.
-- Source: Pechan 1996, equations 4 to 9.
-- Interface: public
with chosen_strata as (
    select * from survey_strata
),

surveyed as (
    select
        strata.*,
        facilities.is_synthetic,
        is_in_stratum(
            facilities.industry_group, facilities.ozone_region,
            strata.industry_groups, strata.ozone_regions
        ) as is_member,
        facilities.employees
    from chosen_strata as strata
    inner join survey_facilities as facilities using (year)
),

responding as (
    select
        * exclude (is_member, employees),
        count(*) filter (is_member) as respondents,
        exact_sum(case when is_member then employees else 0 end) as respondent_employees,
        exact_sum(case when is_member then pow(employees, 2) else 0 end) as squared_employees
    from surveyed
    group by all
)

select
    responding.year,
    responding.usage,
    pairs.eic,
    responding.equipment,
    responding.solvent_group,
    responding.industry_groups,
    responding.ozone_regions,
    coalesce(means.n, 0) as n,
    coalesce(
        case responding.af_statistic when 'median' then means.af_median else means.af_mean end, 0
    ) as af,
    coalesce(means.af_sd, 0) as af_sd,
    coalesce(means.ef_mean, 0) as ef,
    coalesce(means.ef_sd, 0) as ef_sd,
    share_of(means.user_employees, responding.respondent_employees) as uf,
    af * ef * uf as tog_lb_per_employee,
    responding.af_statistic,
    means.af_mean,
    means.af_median,
    means.af_low,
    means.af_high,
    coalesce(means.weight_sum, 0) as weight_sum,
    responding.respondents,
    coalesce(means.user_employees, 0) as user_employees,
    responding.respondent_employees,
    concat_ws(
        '; ',
        case when means.n is null then 'no records: emits nothing' end,
        case when means.n = 1 then 'one record: spread unknown' end,
        case when means.unframed > 0 then concat(means.unframed, ' outside the frame') end,
        case when pairs.eic is null then 'no EIC' end
    ) as caveat,
    responding.is_synthetic,
    responding.groupings_load_id,
    -- Kish's effective size: a sample is worth less the more its weights differ.
    round(means.af_sample_size, 6) as af_sample_size,
    round(pow(responding.respondent_employees, 2) / nullif(responding.squared_employees, 0), 6)
        as uf_sample_size
from responding
left join summarise_survey('chosen_strata') as means
    using (year, usage, equipment, solvent_group, industry_groups, ozone_regions)
left join pairs using (equipment, solvent_group)
