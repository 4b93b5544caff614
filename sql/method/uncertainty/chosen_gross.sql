-- The tons that the factors' draws act on, within the uncertainty macros' filters, where null
-- chooses everything: gross tons, or else what the rules leave where no local estimate stands.
-- Grain: region, industry group, usage, EIC.
-- Interface: internal
create or replace macro chosen_gross(
    chosen_year, is_gross, districts, counties, eics, usages, industries
) as table
    select
        gai,
        eic,
        factor_id,
        gross_tog_tpy,
        case
            when is_gross then gross_tog_tpy
            when local_cells.area_tog_tpy is null then ruled_tog_tpy
            else 0
        end as drawn_tog_tpy
    from ruled_emissions
    left join local_cells using (year, gai, eic)
    where
        is_chosen(year, dis, county_fips, chosen_year, districts, counties)
        and is_listed(eic, eics)
        and is_listed(usage, usages)
        and is_listed(industry_group, industries)
