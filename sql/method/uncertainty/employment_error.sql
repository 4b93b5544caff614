-- The most by which employment is taken to be wrong, as a share of it.
-- Source: Pechan 1996, section III.D.
-- Interface: internal
create or replace macro employment_error() as
0.1e0
