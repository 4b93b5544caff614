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
            max(indexes.year) as last_year,
            count(*) = 1 or bool_or(indexes.is_implied) as is_one_row,
            bool_or(indexes.growth_index != 1) as is_not_one
        from growth_indexes(scenario_name, base_year) as indexes
        group by indexes.series
    ),

    not_grown as (
        select
            exact_sum(case when sources.source_type = 'area' then sources.tog_tpy else 0 end)
                as area_tpy,
            exact_sum(case when sources.source_type = 'point' then sources.tog_tpy else 0 end)
                as point_tpy
        from projection_sources(base_year) as sources
        inner join seed_regions on sources.gai = seed_regions.gai
        left join growth_cells as cells
            on
                cells.scenario = scenario_name and seed_regions.county_fips = cells.county_fips
                and sources.industry_group = cells.industry_group and sources.eic = cells.eic
        where cells.series is null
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
        'one_growth_year' as topic,
        concat(
            'A growth series of one row is read as a factor on ', base_year,
            ', whose index is taken as 1. One whose row is for ', base_year, ' does not grow.'
        ) as note
    from growth
    where growth.is_one_row and growth.is_not_one
    having count(*) > 0
    union all
    select
        'no_growth' as topic,
        format(
            'No growth series covers {:,.1f} area tons and {:,.1f} point tons of the base year''s '
            || 'TOG: they do not grow.',
            area_tpy,
            point_tpy
        ) as note
    from not_grown
    where area_tpy + point_tpy > 0
    union all
    select
        'assumed_solvent' as topic,
        format(
            'Permits for {:,.1f} of the base year''s point tons of TOG name no solvent. Theirs is '
            || 'assumed from the area mix, less solvents no longer made, and decides their ROG and '
            || 'the rules that they meet.',
            exact_sum(permits.point_tog_tpy)
        ) as note
    from permit_records as permits
    where
        permits.year = base_year::integer and permits.route != 'not_degreasing'
        and permits.solvent_group is null
    having sum(permits.point_tog_tpy) > 0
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
