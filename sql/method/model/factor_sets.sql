-- Every factor as it was published or loaded. Agriculture and oil and gas are statewide totals,
-- restated as fixed rates so that loading one county does not hand it the state's tons.
-- Grain: factor_id. Industry groups and ozone regions are lists, separated by spaces.
-- Units: af in gallons lost per employee a year; ef in lb TOG per gallon; uf a fraction.
-- Source: Pechan 1996, Tables III-15, III-19, III-20 and III-21, and section III.B.1.b.
-- Interface: public
with statewide_employment as (
    select
        year as employment_year,
        industry_group,
        exact_sum(employees) as employees
    from seed_employment_census
    group by year, industry_group
),

all_sets as (
    select * replace (factor_id::varchar as factor_id)
    from seed_factors
    union all by name
    select
        estimates.industry_group as factor_id,
        estimates.year,
        'maintenance' as usage,
        estimates.equipment,
        estimates.solvent_group,
        estimates.industry_group as industry_groups,
        '1 2 3' as ozone_regions,
        estimates.tog_tpy / pounds_to_tons(estimates.ef * statewide_employment.employees) as af,
        'mean' as af_statistic,
        estimates.ef,
        1 as uf,
        estimates.source
    from seed_statewide_estimates as estimates
    inner join statewide_employment using (employment_year, industry_group)
    union all by name
    select
        * replace (coalesce(source, concat(source_file, ', row ', source_row)) as source),
        concat(
            'load ', load_id, '.',
            row_number() over (partition by load_id order by source_file, source_row)
        ) as factor_id
    from current_factors
)

select
    all_sets.factor_id,
    all_sets.year as factor_year,
    all_sets.usage,
    pairs.eic,
    all_sets.equipment,
    all_sets.solvent_group,
    all_sets.industry_groups,
    all_sets.ozone_regions,
    all_sets.n,
    all_sets.af,
    all_sets.af_statistic,
    all_sets.af_sd,
    all_sets.ef,
    all_sets.ef_sd,
    all_sets.uf,
    all_sets.load_id,
    all_sets.source,
    all_sets.af_sample_size,
    all_sets.uf_sample_size
from all_sets
inner join pairs using (equipment, solvent_group)
