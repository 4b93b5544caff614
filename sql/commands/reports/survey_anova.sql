-- Whether batch and conveyorized equipment differ in activity, by one-way analysis of variance.
-- Source: Pechan 1996, Table III-4.
-- Note: Only solvent groups that are used in both kinds of equipment count. Records are not
-- weighted. The factors pool the two kinds whatever the verdict.
with recursive records as (
    select
        year,
        usage,
        equipment,
        is_synthetic,
        solvent_group,
        id_key(facility_id) as facility_key,
        equipment_code in ('CCC', 'CVD') as is_conveyorized,
        exact_sum(lost_gal / employees) as af
    from survey_responses
    where equipment_code in ('BCC', 'CCC', 'BVD', 'CVD') and year = coalesce($year::integer, year)
    group by all
),

shared_solvents as (
    select * from records
    window same_solvent as (partition by year, usage, equipment, solvent_group)
    qualify count(distinct is_conveyorized) over same_solvent = 2
),

compared as (
    select
        *,
        avg(af) over (partition by year, usage, equipment, is_conveyorized) as kind_mean,
        avg(af) over (partition by year, usage, equipment) as grand_mean
    from shared_solvents
),

tested as (
    select
        year,
        usage,
        equipment,
        is_synthetic,
        count(*) filter (not is_conveyorized) as batch_n,
        count(*) filter (is_conveyorized) as conveyorized_n,
        min(kind_mean) filter (not is_conveyorized) as batch_af,
        min(kind_mean) filter (is_conveyorized) as conveyorized_af,
        count(*) - 2 as freedom,
        (count(*) - 2) * exact_sum((kind_mean - grand_mean) ** 2)
        / nullif(exact_sum((af - kind_mean) ** 2), 0) as f
    from compared
    group by year, usage, equipment, is_synthetic
),

-- The critical F at 5%, by bisection. With one degree of freedom it is 161, and it only falls.
bisection as (
    select distinct
        freedom,
        128::double as f_critical,
        64::double as step
    from tested
    where freedom > 0
    union all
    select
        freedom,
        f_critical + step * sign(two_sample_p_value(f_critical, freedom) - 0.05) as f_critical,
        step / 2 as step
    from bisection
    where step > 1e-7
)

select
    tested.year,
    tested.usage,
    tested.equipment,
    tested.batch_n,
    tested.conveyorized_n,
    tested.batch_af,
    tested.conveyorized_af,
    tested.f,
    bisection.f_critical,
    case when tested.f is not null then two_sample_p_value(tested.f, tested.freedom) end as p_value,
    case
        when tested.f is null then 'too few records, or no spread'
        when tested.f > bisection.f_critical then 'they differ'
        else 'no significant difference'
    end as verdict,
    tested.is_synthetic
from tested
left join bisection on tested.freedom = bisection.freedom and bisection.step <= 1e-7
order by all
