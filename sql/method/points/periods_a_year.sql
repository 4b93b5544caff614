-- How many of a period of usage make a year. Without a count of operating days, every day counts.
-- Interface: internal
create or replace macro periods_a_year(period, operating_days) as
case period
    when 'yr' then 1
    when 'quarter' then 4
    when 'month' then 12
    when 'day' then coalesce(operating_days, 365)
end
