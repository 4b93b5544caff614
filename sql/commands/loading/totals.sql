-- The totals that a load shows before and after.
select
    year,
    unnest([
        'gross_tog_tpy', 'rules_tog_tpy', 'subtracted_tog_tpy', 'local_tog_tpy', 'area_tog_tpy',
        'area_rog_tpy'
    ]) as quantity,
    unnest([
        gross_tog_tpy, rules_tog_tpy, subtracted_tog_tpy, local_tog_tpy, area_tog_tpy, area_rog_tpy
    ]) as tons
from inventory_by_year
