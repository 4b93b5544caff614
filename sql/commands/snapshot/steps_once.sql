-- Works out one projection's steps, and stands in for their macro until that is dropped. Every part
-- of the snapshot asks for the same projection, and would otherwise work it out again.
create or replace temp table snapshot_steps as
select * from projection_steps($scenario, $base_year, $years);

create temp macro projection_steps(chosen_scenario, from_year, to_years) as table
    select * from snapshot_steps;
