-- Assignments and model species take a place in the same four ways as the other inputs. A species
-- of VOC records the factor that converted it to TOG.

alter table loaded_profile_assignments add column gai integer;
alter table loaded_profile_assignments add column ab varchar;

alter table loaded_speciation add column gai integer;
alter table loaded_speciation add column ab varchar;
alter table loaded_speciation add column dis varchar;
alter table loaded_speciation add column tog_per_voc double;
