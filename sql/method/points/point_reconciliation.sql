-- Where each permitted degreasing ton went: point = subtracted + excess + outside. point_rog_tpy
-- is the record's own where it gave one, and else that of the pairs that it could be.
-- Grain: current degreasing permit record.
-- Units: short tons a year.
-- Interface: public
select * exclude (band, solvent_name, solvent_as_written, equipment_as_written) from point_records
