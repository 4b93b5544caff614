-- A quantity as pounds. A volume needs the density, in pounds a gallon.
-- Interface: internal
create or replace macro as_pounds(amount, unit, density) as
amount * coalesce(2000 * to_tpy(1, unit), as_gallons(1, unit, null) * density)
