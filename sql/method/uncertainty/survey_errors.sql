-- The sampling error of each factor that gives its uf_sample_size, as an adopted survey's do.
-- A few records say little about their own spread, and one says nothing. So each factor's counts
-- alongside four records' worth of its whole set's, which in turn leans on the 1993 survey's.
-- Grain: factor_id.
-- Units: af_cv is the standard error of mean AF over AF. uf_mean and uf_square are the moments of
-- wilson_score over UF, for a standard normal z.
-- Interface: internal
with borrowed as (
    select 4 as records
),

scattered as materialized (
    select
        *,
        case when n > 1 and af_statistic = 'mean' then n * pow(af_sd / nullif(af, 0), 2) end
            as squares,
        case when squares is not null then n - 1 end as freedom
    from factor_sets
),

seeded as (
    select exact_sum(squares) / sum(freedom) as variance
    from scattered
    where load_id is null
),

pooled as (
    select
        load_id,
        factor_year,
        (coalesce(exact_sum(squares), 0) + records * variance)
        / (coalesce(sum(freedom), 0) + records) as variance
    from scattered
    cross join seeded
    cross join borrowed
    group by load_id, factor_year, records, seeded.variance
),

scores as (
    select
        factor_id,
        wilson_score(uf, uf_sample_size, range / 8) / uf as multiple,
        normal_density(range / 8) / 8 as weight
    from scattered
    cross join range(-56, 57)
    where uf_sample_size is not null and uf > 0
),

moments as (
    select
        factor_id,
        exact_sum(weight * multiple) as uf_mean,
        exact_sum(weight * multiple * multiple) as uf_square
    from scores
    group by factor_id
)

select
    factor_id,
    uf_sample_size,
    uf_mean,
    uf_square,
    case
        when af_statistic = 'mean' and n > 0
            -- Less 2, as in the variance of Student's t: the spread is itself an estimate.
            then sqrt(
                (coalesce(squares, 0) + records * pooled.variance)
                / (coalesce(freedom, 0) + records - 2)
                / coalesce(af_sample_size, n)
            )
    end as af_cv
from scattered
inner join moments using (factor_id)
inner join pooled using (load_id, factor_year)
cross join borrowed
