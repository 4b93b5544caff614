-- Whether a year is being worked out. A step that is slow and keeps years apart filters on this,
-- so that a load or an audit of one year need not repeat the rest. Unless told, every year is.
-- Interface: internal
create or replace macro is_refilled(row_year) as
coalesce(list_contains(getvariable('solvent_refilled_years')::integer[], row_year), true)
