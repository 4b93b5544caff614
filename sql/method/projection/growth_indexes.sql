-- A scenario's growth series as a projection reads them. A series of one row is a factor on the
-- base year, so it gains an index of 1 there.
-- Grain: series, year.
-- Interface: internal
create or replace macro growth_indexes(chosen_scenario, from_year) as table
    with given as (
        select
            series,
            year,
            growth_index,
            count(*) over (partition by series) as row_count
        from scenario_growth
        where scenario = chosen_scenario
    )

    select
        series,
        year,
        growth_index,
        false as is_implied
    from given
    union all
    select
        series,
        from_year::integer as year,
        1 as growth_index,
        true as is_implied
    from given
    where row_count = 1 and given.year != from_year::integer
