-- Grams a liter as pounds a gallon.
-- Interface: internal
create or replace macro to_lb_per_gal(g_per_l) as
g_per_l * 0.0083454e0
