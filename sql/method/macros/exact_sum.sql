-- A sum that repeats to the last bit. A sum of doubles varies with the order that threads add in.
-- Interface: public
create or replace macro exact_sum(amount) as
sum(exact(amount))::double
