-- The standard normal density.
-- Interface: internal
create or replace macro normal_density(z) as
exp(-z * z / 2) / sqrt(2 * pi())
