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

    base_sources as materialized (
        select * from projection_sources(base_year)
    ),

    not_grown as (
        select
            exact_sum(case when sources.source_type = 'area' then sources.tog_tpy else 0 end)
                as area_tpy,
            exact_sum(case when sources.source_type = 'point' then sources.tog_tpy else 0 end)
                as point_tpy
        from base_sources as sources
        left join growth_cells as cells
            on
                cells.scenario = scenario_name and sources.gai = cells.gai
                and sources.industry_group = cells.industry_group and sources.eic = cells.eic
        where cells.series is null and sources.source_type != 'replaced'
    ),

    mix as (
        select min(factor_year) as mix_year
        from gross_by_pair
        where year = base_year::integer and gross_tog_tpy > 0
    ),

    early_controls as (
        select * from scenario_controls as controls
        where controls.scenario = scenario_name and controls.year <= base_year::integer
    ),

    substitutions as (
        select * from scenario_substitutions as rules
        where rules.scenario = scenario_name
    ),

    replaced as (
        select distinct
            sources.gai,
            sources.industry_group,
            sources.usage,
            sources.equipment,
            sources.solvent_group,
            span.last_year as year,
            sources.mix_year as since_year,
            -- Only bans are sought, and this meets every limit.
            0::double as voc_lb_per_gal
        from base_sources as sources
        inner join substitution_periods as moves
            on sources.gai = moves.gai and sources.eic = moves.from_eic
        inner join span on span.last_year between moves.first_year and moves.last_year
        where moves.scenario = scenario_name and moves.to_eic is not null and moves.share > 0
    ),

    scenario_book as (
        select * from rule_book
        where scenario is null or scenario = scenario_name
    ),

    banned as (
        select solvent_group
        from apply_rules('replaced', 'scenario_book')
        group by gai, industry_group, usage, equipment, solvent_group, since_year
        having left_by_rules(exact_sum(removed_share)) = 0
    )

    select
        'illustration' as topic,
        concat(
            'The scenario "', scenario_name, '" is made up, to show how projection works. ',
            'It is not a forecast, and its rules are no agency''s.'
        ) as note
    from scenario_names as known
    where known.scenario = scenario_name and known.is_illustration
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
            'No growth series covers {:,.1f} area tons and {:,.1f} point tons of the state''s '
            || 'TOG in the base year: they do not grow.',
            area_tpy,
            point_tpy
        ) as note
    from not_grown
    where area_tpy + point_tpy > 0
    union all
    select
        'assumed_solvent' as topic,
        format(
            'Permits for {:,.1f} of the state''s point tons of TOG in the base year name no '
            || 'solvent. Theirs is assumed from the area mix, less solvents no longer made, and '
            || 'decides their ROG and the rules that they meet.',
            exact_sum(permits.point_tog_tpy)
        ) as note
    from point_classes as permits
    where
        permits.year = base_year::integer and permits.route != 'not_degreasing'
        and permits.target in ('all', 'cold_cleaning', 'vapor_degreasing', 'handwiping')
    having sum(permits.point_tog_tpy) > 0
    union all
    select
        'controls_in_base_year' as topic,
        concat(
            'Controls that start in or before ', base_year, ' earn nothing here, since a control ',
            'counts only by its change from the base year.',
            case
                when max(early_controls.year) > min(mix.mix_year)
                    then concat(
                        ' Nor are they in the base figure, whose factors are ', min(mix.mix_year),
                        '''s. To count an adopted one, load it with `solvent load rules FILE`.'
                    )
            end
        ) as note
    from early_controls
    cross join mix
    having count(*) > 0
    union all
    select
        'back_through_a_control' as topic,
        concat(
            'Going back to ', min(span.first_year), ' undoes a control of ',
            min(early_controls.year), ' that the factors of ', min(mix.mix_year), ' never held, ',
            'so the area figure is too high. Load it with `solvent load rules FILE` instead.'
        ) as note
    from early_controls
    inner join span on early_controls.year > span.first_year
    inner join mix on early_controls.year > mix.mix_year
    where early_controls.remaining_fraction < 1
    having count(*) > 0
    union all
    select
        'back_through_a_ban' as topic,
        concat(
            'Going back to ', min(span.first_year), ' passes a ban of ', max(year(book.start_date)),
            '. The solvent returns at the survey''s rates, all as area tons: the permits of ',
            base_year, ' cannot show it.'
        ) as note
    from rule_removals as removals
    inner join rule_book as book using (rule_id)
    inner join span on year(book.start_date) >= span.first_year
    where
        removals.year = base_year::integer and removals.left_after = 0
        and span.first_year < base_year::integer
    having count(*) > 0
    union all
    select
        'proposed_rules' as topic,
        concat(
            'The scenario''s proposed rules count as if adopted, and earn only what they add to ',
            'the rules that are. A limit is assumed to leave the gallons unchanged, and a ban ',
            'adds no replacement solvent.'
        ) as note
    from current_rules as proposed
    where proposed.scenario = scenario_name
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
        'substitutions_after_a_ban' as topic,
        concat(
            'A substitution moves only what the rules leave. Where they ban ',
            string_agg(distinct solvent_group, ', ' order by solvent_group),
            ', it moves nothing, and the replacement solvent is not counted. To count it, give it ',
            'factors or a local estimate, or leave the ban out of the rules.'
        ) as note
    from banned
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
