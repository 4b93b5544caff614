-- An amount in a unit such as lb/day, as short tons a year. A day is an annual average day.
-- Interface: internal
create or replace macro to_tpy(amount, unit) as
amount * case when ends_with(unit, '/day') then 365 else 1 end / case split_part(unit, '/', 1)
    when 'ton' then 1
    when 'lb' then 2000
    when 'kg' then 907.18474::double
    when 'tonne' then 0.90718474::double
    when 'g' then 907184.74::double
end
