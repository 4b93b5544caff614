-- The most detailed codes of each classification, each with its path in the industry tree.
-- A path is a letter for the sector and then the digits, so every ancestor's path is a prefix of it
-- and the empty path is all industries. The codes alone will not do: sector 31-33 has three
-- prefixes, and SIC 399\ (administrative offices) is no part of SIC 399.
-- Grain: classification, code.
-- Interface: internal
with leaves as (
    select
        classification,
        code,
        sector,
        typical_employees,
        case when ends_with(code, '\') then '~' else code end as digits
    from seed_industry_codes
    union all
    select
        'industry_group' as classification,
        industry_group as code,
        industry_group as sector,
        0 as typical_employees,
        '' as digits
    from seed_industry_groups
)

select
    classification,
    code,
    sector,
    chr((64 + dense_rank() over (partition by classification order by sector))::integer)
    || digits as path,
    -- Never zero, so that a parent's employees always have somewhere to go.
    greatest(typical_employees, 0.01)::double as typical_employees
from leaves
