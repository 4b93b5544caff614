-- A part over its whole, and zero where the whole is zero or missing: DuckDB's 0 / 0 is NaN.
-- Interface: public
create or replace macro share_of(part, whole) as
case when whole > 0 then coalesce(part, 0) / whole else 0 end
