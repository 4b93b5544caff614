-- Why a projection differs from its base year, for a list of years: base + growth + rules +
-- substitution + control = projected. Each part is measured after those before it.
-- Grain: year, region, EIC, source type (area or point), pollutant (TOG or ROG). Never sum across
-- pollutants.
-- Units: short tons a year.
-- Interface: public
create or replace macro projected_changes(scenario_name, base_year, target_years) as table
    with steps as (
        select
            *,
            unnest(['TOG', 'ROG']) as pollutant,
            unnest([1, rog_fraction]) as fraction
        from projection_steps(scenario_name, base_year, target_years)
        where
            source_type != 'replaced'
            and greatest(base_tog_tpy, ruled_tog_tpy, substituted_tog_tpy, displaced_tpy) > 0
    )

    select
        scenario_name::varchar as scenario,
        base_year::integer as base_year,
        steps.year,
        steps.gai,
        regions.county_fips,
        regions.county,
        regions.air_basin,
        regions.district,
        regions.ab,
        regions.dis,
        steps.eic,
        pairs.equipment,
        pairs.solvent_group,
        steps.source_type,
        steps.pollutant,
        exact_sum(fraction * base_tog_tpy) as base_tpy,
        exact_sum(fraction * (grown_tog_tpy - base_tog_tpy)) as growth_tpy,
        exact_sum(fraction * (substituted_tog_tpy - ruled_tog_tpy)) as substitution_tpy,
        exact_sum(fraction * (projected_tog_tpy - uncontrolled_tog_tpy)) as control_tpy,
        exact_sum(fraction * projected_tog_tpy) as projected_tpy,
        exact_sum(
            fraction
            * ((ruled_tog_tpy - grown_tog_tpy) + (uncontrolled_tog_tpy - substituted_tog_tpy))
        ) as rules_tpy
    from steps
    inner join regions on steps.gai = regions.gai
    inner join pairs on steps.eic = pairs.eic
    group by all
