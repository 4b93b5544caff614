-- An aggregate over rows of inputs_by_year: the value of one input.
-- Interface: internal
create or replace macro input_named(wanted, name, amount) as
max(case when name = wanted then amount end)
