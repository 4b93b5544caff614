-- The years to project to. Raises an error, where a query would otherwise answer with no rows or
-- with no change, if the scenario is unknown or the base year has no inventory.
-- Grain: year.
-- Interface: internal
create or replace macro projection_years(chosen_scenario, from_year, to_years) as table
    select distinct
        unnest(
            case
                when chosen_scenario is null or from_year is null or list_count(to_years) = 0
                    then error('A projection needs a scenario, a base year and a year.')
                when chosen_scenario not in (select known.scenario from scenario_names as known)
                    then error(
                        concat(
                            'Unknown scenario "', chosen_scenario,
                            '". The scenarios view lists them.'
                        )
                    )
                when from_year::integer not in (select gross_by_pair.year from gross_by_pair)
                    then error(
                        concat(
                            'There is no inventory for ', from_year,
                            '. Choose a base year from the inventory_years view.'
                        )
                    )
                else to_years::integer[]
            end
        ) as year
