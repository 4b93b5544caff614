-- How far a figure is above its reference, in percent. Null where the reference is zero.
-- Interface: internal
create or replace macro percent_difference(figure, reference) as
round(100 * (figure / nullif(reference, 0) - 1), 2)
