-- The share of each detailed industry code's employees that falls in each surveyed group.
-- Grain: classification, code, industry group. Codes wholly outside the survey are absent.
-- Source: Pechan 1996, Table II-1, for SIC; weights derived from public concordances for NAICS.
-- Interface: public
select
    classification,
    naics as code,
    industry_group,
    weight
from seed_naics_weights
union all
select
    seed_industry_codes.classification,
    seed_industry_codes.code,
    sic_groups.industry_group,
    1 as weight
from seed_industry_codes
inner join sic_groups on seed_industry_codes.code = sic_groups.sic
where seed_industry_codes.classification = 'sic1987'
union all
select
    'industry_group' as classification,
    industry_group as code,
    industry_group,
    1 as weight
from seed_industry_groups
