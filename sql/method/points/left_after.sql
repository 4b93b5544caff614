-- What is left of one cell after a pass spreads its tons over a pool of cells, in proportion.
-- Interface: internal
create or replace macro left_after(cell, pool, asked) as
cell * (1 - share_of(taken_from(pool, asked), pool))
