-- The years that have employment, and so an inventory.
-- Grain: year.
-- Interface: public
select distinct year
from employment
