-- What the submittal adds up to, and how far rounding moved it.
-- Units: short tons a year; gallons a year, which are known only where activity was asked for.
select
    count(*) as cells,
    sum(area_tog_tpy) as area_tog_tpy,
    sum(area_rog_tpy) as area_rog_tpy,
    coalesce(sum(area_tog_tpy) filter (is_thinning), 0) as thinning_tog_tpy,
    (sum(area_tog_tpy) - sum(exact(unrounded_tog_tpy)))::decimal(18, 9) as rounding_tog_tpy,
    (sum(area_rog_tpy) - sum(exact(unrounded_rog_tpy)))::decimal(18, 9) as rounding_rog_tpy,
    sum(area_gal) as area_gal
from export_cells
