-- The industry group that holds most of a NAICS code's employees; null if less than half of them
-- are in the surveyed industries. A code takes its meaning from the latest vintage that has it.
-- Grain: NAICS code, two to six digits, of any vintage from 1997 to 2022.
-- Source: weights derived from public concordances; see industry_weights.
-- Interface: public
-- Materialised: every permit load reads it.
select
    code as naics,
    case when surveyed_share >= 0.5 then largest_group end as industry_group
from industry_codes
-- Codes from 93 up are the statistical agencies' own, for unclassified establishments.
where starts_with(classification, 'naics') and regexp_full_match(code, '\d+') and code < '93'
qualify classification = max(classification) over (partition by code)
