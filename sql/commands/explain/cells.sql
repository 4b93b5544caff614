-- The figures that explain covers, with the model's tons at each pass. In a projection the figures
-- are the projected ones, and the passes the base year's.
create or replace temp table explain_cells as
select
    figures.*,
    coalesce(passes.ruled_tog_tpy, passes.gross_tog_tpy) as ruled_tpy,
    passes.area_tog_tpy as model_tpy,
    passes.after_pair_tpy,
    passes.after_solvent_tpy,
    passes.after_equipment_tpy,
    snapshot_pairs.rog_fraction
from snapshot_inventory as figures
inner join snapshot_pairs using (eic)
left join snapshot_passes as passes using (gai, eic)
where
    figures.county_fips = coalesce($county::varchar, figures.county_fips)
    and list_contains($eics, figures.eic);

-- What each pass takes from them. Its permits share that in proportion to their own tons.
create or replace temp table explain_passes as
select
    gai,
    rog_fraction,
    unnest([eic, solvent_group, equipment, 'all']) as target,
    unnest([
        ruled_tpy - after_pair_tpy,
        after_pair_tpy - after_solvent_tpy,
        after_solvent_tpy - after_equipment_tpy,
        after_equipment_tpy - model_tpy
    ]) as taken_tpy
from explain_cells;

-- Leave out the notes on districts that it does not cover.
delete from snapshot_notes
where dis not in (select explain_cells.dis from explain_cells);
