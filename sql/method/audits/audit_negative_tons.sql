-- A figure that is negative, missing or not a finite number.
-- Grain: year, region, EIC, quantity.
-- Severity: error
-- Remedy: Run `solvent build`. If it remains, unload the load that brought it and report a bug.
-- Projections: audited too.
-- Interface: internal
with figures as (
    select
        year,
        gai,
        eic,
        unnest([
            'gross_tog_tpy', 'subtracted_tog_tpy', 'area_tog_tpy', 'gross_rog_tpy', 'area_rog_tpy'
        ]) as quantity,
        unnest([gross_tog_tpy, subtracted_tog_tpy, area_tog_tpy, gross_rog_tpy, area_rog_tpy])
            as tons
    from inventory
)

select
    year,
    gai,
    eic,
    concat(quantity, ' is ', coalesce(tons::varchar, 'missing')) as detail
from figures
where (isfinite(tons) and tons > -1e-9) is not true
