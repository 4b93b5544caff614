-- The sums of explain's ledger: for each region, and with a null gai for the county.
select
    gai,
    exact_sum(case step when 'gross' then tog_tpy else 0 end) as gross_tog_tpy,
    exact_sum(case step when 'rule' then -tog_tpy else 0 end) as rules_tog_tpy,
    exact_sum(case step when 'local' then tog_tpy else 0 end) as local_tog_tpy,
    exact_sum(case step when 'permit' then -tog_tpy else 0 end) as subtracted_tog_tpy,
    exact_sum(case step when 'outside' then point_tog_tpy else 0 end) as outside_tog_tpy,
    exact_sum(case step when 'area' then tog_tpy else 0 end) as area_tog_tpy,
    exact_sum(case step when 'area' then rog_tpy else 0 end) as area_rog_tpy
from explain_ledger
group by rollup (gai)
