-- The rows of gross_emissions that pass the uncertainty macros' filters. Null chooses everything.
-- Grain: region, industry group, usage, EIC.
-- Interface: internal
create or replace macro chosen_gross(
    chosen_year, districts, counties, eics, usages, industries
) as table
    select
        gai,
        eic,
        factor_id,
        gross_tog_tpy
    from gross_emissions
    where
        is_chosen(year, dis, county_fips, chosen_year, districts, counties)
        and is_listed(eic, eics)
        and is_listed(usage, usages)
        and is_listed(industry_group, industries)
