-- The totals that a load shows before and after: the state's, where district is null, and each
-- district's.
with totals as (
    select
        year,
        district,
        exact_sum(gross_tog_tpy) as gross_tog_tpy,
        exact_sum(rules_tog_tpy) as rules_tog_tpy,
        exact_sum(subtracted_tog_tpy) as subtracted_tog_tpy,
        exact_sum(local_tog_tpy) as local_tog_tpy,
        exact_sum(area_tog_tpy) as area_tog_tpy,
        exact_sum(area_rog_tpy) as area_rog_tpy
    from inventory
    group by grouping sets ((year), (year, district))
)

select
    district,
    year,
    unnest([
        'gross_tog_tpy', 'rules_tog_tpy', 'subtracted_tog_tpy', 'local_tog_tpy', 'area_tog_tpy',
        'area_rog_tpy'
    ]) as quantity,
    unnest([
        gross_tog_tpy, rules_tog_tpy, subtracted_tog_tpy, local_tog_tpy, area_tog_tpy, area_rog_tpy
    ]) as tons
from totals
