-- A normal distribution cut at zero and at an optional ceiling, as multiples of its centre: its
-- coefficient of variation, and the standard scores of the cuts. 40 stands for no cut.
-- Interface: internal
create or replace macro cut_normal(centre, deviation, ceiling) as
{
    'cv': share_of(deviation, centre),
    'low': -least(centre / nullif(deviation, 0), 40),
    'high': least((ceiling - centre) / nullif(deviation, 0), 40)
}
