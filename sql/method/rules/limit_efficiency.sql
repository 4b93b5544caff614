-- What a VOC limit removes of a solvent's emissions. The same gallons evaporate, diluted with
-- water, so TOG and ROG fall alike. A solvent within the limit, as an exempt one is, loses nothing.
-- Interface: internal
create or replace macro limit_efficiency(limit_g_per_l, voc_lb_per_gal) as
share_of(greatest(voc_lb_per_gal - to_lb_per_gal(limit_g_per_l), 0), voc_lb_per_gal)
