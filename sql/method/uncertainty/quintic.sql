-- A polynomial of the fifth degree in x, highest power first.
-- Interface: internal
create or replace macro quintic(x, c5, c4, c3, c2, c1, c0) as
((((c5 * x + c4) * x + c3) * x + c2) * x + c1) * x + c0
