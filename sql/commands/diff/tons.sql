-- Each mix's tons by industry group, before and after its rules.
create or replace temp view diff_tons as
select
    mixes.mix,
    jobs.gai,
    jobs.industry_group,
    rates.eic,
    jobs.county_employees * placements.region_share as employees,
    pounds_to_tons(rates.gross_lb_per_employee * employees) as gross_tog_tpy,
    pounds_to_tons(rates.tog_lb_per_employee * employees) as ruled_tog_tpy
from diff_mixes as mixes
inner join diff_employment as jobs on mixes.employment_side = jobs.side
inner join diff_placements as placements
    on
        mixes.regions_side = placements.side
        and jobs.gai = placements.gai
        and jobs.industry_group = placements.industry_group
inner join diff_rates as rates
    on
        mixes.rules_side = rates.rules_side
        and mixes.factors_side = rates.factors_side
        and mixes.regions_side = rates.regions_side
        and jobs.gai = rates.gai
        and jobs.industry_group = rates.industry_group;

-- These stay empty, and each figure whole, unless industries.sql divides them.
create or replace temp table diff_shares (
    mix integer, gai integer, eic varchar, industry_group varchar, share double
);

create or replace temp table diff_side_shares (
    side integer, gai integer, eic varchar, industry_group varchar, share double
);
