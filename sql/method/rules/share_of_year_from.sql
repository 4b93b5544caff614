-- The share of a year's days that fall on or after a date.
-- Interface: internal
create or replace macro share_of_year_from(first_day, in_year) as
case
    when year(first_day) < in_year then 1
    when year(first_day) > in_year then 0
    else 1 - (dayofyear(first_day) - 1) / dayofyear(make_date(in_year, 12, 31))
end
