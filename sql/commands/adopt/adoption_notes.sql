-- What adoption leaves out or leaves alone, after what any reader of the survey must know.
with kept as (
    select distinct
        industry_group,
        usage,
        factor_year,
        case when factor_year = $as_year then load_id end as superseded_load
    from displaced
    anti join covered using (industry_group, usage)
),

uncoded as (
    select exact_sum(derived.tog_lb_per_employee * exposed.employees) as pounds
    from derived
    inner join exposed
        on
            is_in_stratum(
                exposed.industry_group, exposed.ozone_region,
                derived.industry_groups, derived.ozone_regions
            )
    where derived.eic is null
)

select
    topic,
    concat(
        'In the ', year, ' survey, ', note, '.',
        case
            when topic = 'no_eic'
                then format(' They come to {:,.1f} tons of TOG a year.', pounds_to_tons(pounds))
        end
    ) as note
from survey_notes
cross join uncoded
where year = $year
union all
select
    'not_surveyed' as topic,
    concat(
        'The survey did not cover ', usage, ' in group ',
        string_agg(industry_group, ', ' order by industry_group),
        case
            when superseded_load is null then concat(', so the ', factor_year, ' factors stay.')
            else concat(
                '. Load ', superseded_load, ' gave it factors for ', factor_year, ' and is ',
                'superseded, so it goes back to the set before. To keep both, adopt with another ',
                '--as-year.'
            )
        end
    ) as note
from kept
group by usage, factor_year, superseded_load
union all
select distinct
    'gun_cleaning' as topic,
    'Gun cleaning counts as maintenance, which the survey did not ask about, so it is left out.'
        as note
from derived
where
    is_stratified(split_part(industry_groups, ' ', 1))
    and usage not in (
        select covered.usage from covered
        where is_stratified(covered.industry_group)
    )
union all
select distinct
    'no_inventory' as topic,
    concat(
        'No inventory year is as late as ', $as_year, ', so no total moves yet. Load employment ',
        'for such a year, or adopt with an earlier --as-year.'
    ) as note
from exposed
where employment_year < $as_year
order by all
