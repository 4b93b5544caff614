-- Each reference beside our figure for the same pollutant, place, scope and season. A total is the
-- area figure plus all permitted degreasing. VOC is set beside ROG.
-- Grain: reference, method.
-- Units: short tons a year and a day.
-- Interface: public
-- Name: yields to a user's own.
select
    name,
    year,
    pollutant,
    reference_tpy,
    inventory_tpy,
    ratio,
    place,
    scope,
    season,
    reference_tpd,
    inventory_tpd,
    method,
    note,
    category,
    source
from compared_references
