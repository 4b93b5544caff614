-- EPA's only active nonpoint code for degreasing: all processes, industries and solvents.
-- Interface: internal
create or replace macro degreasing_scc() as '2415000000'
