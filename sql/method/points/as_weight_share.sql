-- A content as a share of the weight, or null where its unit is another.
-- Interface: internal
create or replace macro as_weight_share(amount, unit) as
amount / case unit when 'share' then 1 when 'percent' then 100 end
