-- A quantity as US gallons. A weight needs the density, in pounds a gallon.
-- Interface: internal
create or replace macro as_gallons(amount, unit, density) as
amount * case unit
    when 'gal' then 1
    when 'l' then 1 / 3.785411784e0
    else 2000 * to_tpy(1, unit) / density
end
