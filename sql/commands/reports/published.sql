-- The 1996 report's 1993 state totals against the toolkit's.
-- Note: The seeded 1993 employment is reconstructed from these figures, so agreement is
-- calibration and not validation. See also the reports published_county and published_pair.
with computed as (
    select
        year,
        part,
        exact_sum(computed_tog_tpy) as computed_tog_tpy
    from published_by_pair
    where year = coalesce($year::integer, year)
    group by year, part
)

select
    computed.year,
    published.part,
    published.description,
    published.tog_tpy as published_tog_tpy,
    computed.computed_tog_tpy,
    percent_difference(computed.computed_tog_tpy, published.tog_tpy) as difference_percent
from seed_published_totals as published
inner join computed using (part)
order by published.part = 'total', published.description
