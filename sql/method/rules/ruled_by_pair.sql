-- gross_by_pair with what the adopted rules leave, from which permits are subtracted.
-- Grain: year, region, EIC.
-- Units: short tons a year.
-- Interface: internal
with removed as (
    select
        year,
        gai,
        eic,
        exact_sum(rules_tog_tpy) as rules_tog_tpy
    from ruled_cells
    group by year, gai, eic
)

select
    cells.*,
    cells.gross_tog_tpy - coalesce(removed.rules_tog_tpy, 0) as ruled_tog_tpy
from gross_by_pair as cells
left join removed using (year, gai, eic)
