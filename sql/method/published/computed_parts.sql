-- Gross TOG for 1993, laid out as the 1996 report is. Each ton is in its own part and in 'total'.
-- Grain: region, part, industry group, usage, EIC.
-- Units: short tons a year.
-- Interface: internal
select
    gai,
    unnest([published_part(industry_group, usage), 'total']) as part,
    eic,
    gross_tog_tpy,
    gross_tog_tpy * uf_rounding(uf) as rounding_tog_tpy,
    employment_basis
from gross_emissions
where year = 1993
