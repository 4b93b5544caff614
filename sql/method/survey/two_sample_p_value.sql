-- The chance of an F this large, with 1 and `freedom` degrees of freedom. It is the two-sided tail
-- of Student's t at the root of F, which is a finite series for whole degrees of freedom.
-- Interface: internal
create or replace macro two_sample_p_value(f_ratio, freedom) as (
    select
        greatest(
            1 - (freedom % 2) * 2 * atan(sqrt(f_ratio / freedom)) / pi()
            - sqrt(f_ratio / (f_ratio + freedom) / pi()) * coalesce(sum(series.term), 0),
            0
        )
    from (
        select
            exp(lgamma((powers.k + 1) / 2) - lgamma(powers.k / 2 + 1))
            * (freedom / (f_ratio + freedom)) ** (powers.k / 2) as term
        from range(freedom % 2, freedom - 1, 2) as powers (k)
    ) as series
)
