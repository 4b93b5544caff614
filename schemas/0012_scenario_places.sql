-- Every part of a scenario takes a place in the same four ways. A control can have a name and a
-- cost, and a substitution records whether it was given for a solvent in any equipment.

alter table loaded_growth add column gai integer;
alter table loaded_growth add column ab varchar;
alter table loaded_growth add column dis varchar;

alter table loaded_controls add column gai integer;
alter table loaded_controls add column county_fips varchar;
alter table loaded_controls add column ab varchar;
alter table loaded_controls add column rule varchar;
alter table loaded_controls add column usd_per_ton double;

alter table loaded_substitutions add column gai integer;
alter table loaded_substitutions add column county_fips varchar;
alter table loaded_substitutions add column ab varchar;
alter table loaded_substitutions add column is_any_equipment boolean default false;

-- Only a row that named no equipment was stored as several.
update loaded_substitutions set is_any_equipment = true
where (load_id, source_file, source_row) in (
    select
        given.load_id,
        given.source_file,
        given.source_row
    from loaded_substitutions as given
    group by all
    having count(*) > 1
);
