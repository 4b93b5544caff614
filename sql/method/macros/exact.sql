-- A number as a decimal, whose sums repeat to the last bit. For window sums; else use exact_sum.
-- Interface: internal
create or replace macro exact(amount) as
amount::decimal(38, 14)
