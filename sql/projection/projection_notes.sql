-- What a reader must know about a projection to a list of years. year_notes has the base year's
-- own caveats.
-- Grain: topic.
-- Interface: public
create or replace macro projection_notes(scenario_name, base_year, target_years) as table
    with span as (
        select
            least(min(year), base_year::integer) as first_year,
            greatest(max(year), base_year::integer) as last_year
        from projection_years(scenario_name, base_year, target_years)
    ),

    growth as (
        select
            min(indexes.year) as first_year,
            max(indexes.year) as last_year
        from scenario_growth as indexes
        where indexes.scenario = scenario_name
        group by indexes.series
    ),

    mix as (
        select min(factor_year) as mix_year
        from gross_emissions
        where year = base_year::integer and gross_tog_tpy > 0
    ),

    substitutions as (
        select * from scenario_substitutions as rules
        where rules.scenario = scenario_name
    )

    select
        'illustration' as topic,
        concat(
            'The scenario "', scenario_name, '" is made up, to show how projection works. ',
            'It is not a forecast, and its rules are no agency''s.'
        ) as note
    from scenarios
    where scenarios.scenario = scenario_name and scenarios.is_illustration
    union all
    select
        'past_last_growth_year' as topic,
        concat(
            max(span.last_year), ' is past the last growth year (', min(growth.last_year),
            '): the index is held level from then on.'
        ) as note
    from growth
    inner join span on growth.last_year < span.last_year
    having count(*) > 0
    union all
    select
        'before_first_growth_year' as topic,
        concat(
            min(span.first_year), ' is before the first growth year (', max(growth.first_year),
            '): the index is held level until then.'
        ) as note
    from growth
    inner join span on growth.first_year > span.first_year
    having count(*) > 0
    union all
    select
        'no_growth' as topic,
        concat(
            'No growth series covers ', format('{:,.1f}', exact_sum(gross.gross_tog_tpy)),
            ' of the base year''s gross tons of TOG: they do not grow.'
        ) as note
    from gross_emissions as gross
    left join growth_cells as cells
        on
            cells.scenario = scenario_name and gross.county_fips = cells.county_fips
            and gross.industry_group = cells.industry_group and gross.eic = cells.eic
    where gross.year = base_year::integer and cells.series is null
    having sum(gross.gross_tog_tpy) > 0
    union all
    select
        'controls_in_base_year' as topic,
        concat(
            'Controls that start in or before ', base_year,
            ' are taken to be in the base inventory already, and are not credited again.'
        ) as note
    from scenario_controls as rules
    where rules.scenario = scenario_name and rules.year <= base_year::integer
    having count(*) > 0
    union all
    select
        'substitutions_before_base_year' as topic,
        concat(
            'The area solvent mix is ', min(mix.mix_year), '''s, so substitutions since then are ',
            'applied to it, even those that start by ', base_year, '. Permits already show those.'
        ) as note
    from substitutions
    inner join mix on substitutions.year between mix.mix_year + 1 and base_year::integer
    having count(*) > 0
    union all
    select
        'substitutions_in_mix' as topic,
        concat(
            'Substitutions that start in or before ', min(mix.mix_year), ' are taken to be in ',
            'that year''s solvent mix already. They are neither applied again nor undone.'
        ) as note
    from substitutions
    inner join mix on substitutions.year <= mix.mix_year
    having count(*) > 0
    union all
    select
        'stale_factors' as topic,
        concat(
            'Factors hold for about five years. ', span.last_year, ' keeps the solvent mix of ',
            mix.mix_year, ', but for the scenario''s substitutions.'
        ) as note
    from mix
    inner join span on mix.mix_year + 5 < span.last_year
    -- Otherwise year_notes says it.
    where base_year::integer <= mix.mix_year + 5
