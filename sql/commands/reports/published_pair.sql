-- The 1996 report's 1993 tons by equipment-solvent pair against the toolkit's.
-- Note: Published tons are Table ES-2's. The report rounds its user fractions, which alone can move
-- a figure by rounding_tog_tpy. The seeded 1993 employment is reconstructed from the report's
-- results, so agreement is calibration and not validation.
select
    year,
    eic,
    equipment,
    solvent_group,
    published_tog_tpy,
    computed_tog_tpy,
    percent_difference(computed_tog_tpy, published_tog_tpy) as difference_percent,
    rounding_tog_tpy
from published_by_pair
where part = 'total' and year = coalesce($year::integer, year)
order by eic
