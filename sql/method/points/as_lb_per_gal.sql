-- A content or a density as pounds a gallon, or null where its unit is not a weight per volume.
-- Interface: internal
create or replace macro as_lb_per_gal(amount, unit) as
amount * case unit
    when 'lb/gal' then 1
    when 'lb/l' then 3.785411784e0
    when 'g/l' then to_lb_per_gal(1)
    when 'kg/l' then to_lb_per_gal(1000)
end
