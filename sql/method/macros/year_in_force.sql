-- An aggregate that picks a reference set: the latest at or before a year, else the earliest.
-- Interface: internal
create or replace macro year_in_force(set_year, wanted_year) as
coalesce(max(case when set_year <= wanted_year then set_year end), min(set_year))
