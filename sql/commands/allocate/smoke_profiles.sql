-- The profiles that smoke_assignments names. SMOKE multiplies a month's weight by its days, in a
-- year of 365, so a share of the year's tons is written as a daily rate.
with weighted as (
    select
        period,
        profile,
        description,
        slot,
        share / case
            when basis = 'month' then day(last_day(make_date(2001, slot, 1)))
            else 1
        end as weight
    from temporal_profiles
    semi join smoke_assignments using (period, profile)
),

shares as (
    select
        *,
        weight / sum(exact(weight)) over (partition by period, profile)::double as share
    from weighted
)

select
    period,
    profile,
    list(share order by slot) as shares,
    description
from shares
group by period, profile, description
order by period, profile
