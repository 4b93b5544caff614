-- A region and EIC that stand more than once in a year, and so would be counted twice.
-- Grain: year, region, EIC.
-- Severity: error
-- Remedy: Run `solvent build`.
-- Projections: audited too.
-- Interface: internal
select
    year,
    gai,
    eic,
    sum(area_tog_tpy) as tog_tpy,
    concat('the inventory has ', count(*), ' rows for it') as detail
from inventory
group by year, gai, eic
having count(*) > 1
