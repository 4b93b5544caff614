-- More ROG than TOG, of which it is a part.
-- Grain: year, region, EIC.
-- Severity: error
-- Remedy: Run `solvent build`, which restores the ROG fractions.
-- Projections: audited too.
-- Interface: internal
select
    year,
    gai,
    eic,
    area_tog_tpy as tog_tpy,
    printf(
        'area ROG is %.4g tons against %.4g of TOG; gross, %.4g against %.4g',
        area_rog_tpy, area_tog_tpy, gross_rog_tpy, gross_tog_tpy
    ) as detail
from inventory
where area_rog_tpy > area_tog_tpy + 1e-9 or gross_rog_tpy > gross_tog_tpy + 1e-9
