-- How far a printed user fraction can be from the one behind it, as a share of it: half a unit of
-- its last digit. The 1996 report prints two decimals, and three below 0.01. A UF of 1 is exact.
-- Interface: internal
create or replace macro uf_rounding(uf) as
share_of(case when uf < 0.01 then 0.0005 when uf < 1 then 0.005 end, uf)
