-- Each permitted degreaser in each year, and what became of its tons. An id is unique only within
-- its region, and case and leading zeros do not tell ids apart.
-- Grain: year, region, facility with a degreasing record.
-- Units: short tons a year.
-- Interface: public
-- Name: yields to a user's own.
select * exclude (facility_key) from facility_totals
