-- The frozen inventories, oldest first.
select
    frozen_name,
    year,
    scenario,
    area_tog_tpy,
    area_rog_tpy,
    strftime(frozen_at, '%Y-%m-%d %H:%M') as frozen_at_utc,
    memo
from frozen_inventories
where year = coalesce($year::integer, year)
order by frozen_at
