-- The tons that the draws act on, within the uncertainty macros' filters, where null chooses
-- everything: gross tons, or else what the rules leave where no local estimate stands. The last
-- three columns are those of rule_swings, with the rule in lower case.
-- Grain: region, industry group, usage, EIC.
-- Interface: internal
create or replace macro chosen_gross(
    chosen_year, is_gross, districts, counties, eics, usages, industries
) as table
    with chosen as materialized (
        select
            year,
            gai,
            industry_group,
            usage,
            eic,
            emitted.equipment,
            emitted.solvent_group,
            factor_id,
            factor_year as since_year,
            ef * pairs.rog_fraction as voc_lb_per_gal,
            gross_tog_tpy,
            ruled_tog_tpy,
            not is_gross and local_cells.area_tog_tpy is null as is_ruled
        from ruled_emissions as emitted
        inner join pairs using (eic)
        left join local_cells using (year, gai, eic)
        where
            is_chosen(year, dis, county_fips, chosen_year, districts, counties)
            and is_listed(eic, eics)
            and is_listed(usage, usages)
            and is_listed(industry_group, industries)
    ),

    ruled as (
        select * from chosen
        where is_ruled and year != since_year
    )

    select
        gai,
        eic,
        factor_id,
        gross_tog_tpy,
        case when is_gross then gross_tog_tpy when is_ruled then ruled_tog_tpy else 0 end
            as drawn_tog_tpy,
        lower(swings.rule) as rule,
        swings.weakest_tpy,
        swings.strongest_tpy
    from chosen
    left join rule_swings('ruled') as swings using (gai, industry_group, usage, eic)
