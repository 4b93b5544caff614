-- A base year's inventory carried forward or back under a scenario, with its point sources. A
-- region with permits and no employment, such as an offshore one, has rows for its permits alone.
-- projection_notes gives the caveats.
-- Grain: region, EIC. year is the target year.
-- Units: short tons a year.
-- Interface: public
create or replace macro projected_inventory(scenario_name, base_year, target_year) as table
    select * from projected_series(scenario_name, base_year, [target_year])
