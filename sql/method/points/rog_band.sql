-- A record's own ROG fraction to a tenth, or null where it gave none. Records in one band meet a
-- VOC limit as one.
-- Interface: internal
create or replace macro rog_band(rog, tog) as
case when rog is not null then round(10 * share_of(rog, tog))::integer end
