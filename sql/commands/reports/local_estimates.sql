-- Each local estimate beside the model's figure that it replaces, with its reason.
-- Years: inventory
select
    cells.year,
    string_agg(distinct regions.county, ', ' order by regions.county) as county_names,
    estimates.equipment,
    estimates.solvent_group,
    exact_sum(model.area_tog_tpy) as model_tog_tpy,
    exact_sum(cells.area_tog_tpy) as area_tog_tpy,
    exact_sum(cells.area_tog_tpy * pairs.rog_fraction) as area_rog_tpy,
    cells.reason,
    load_id,
    source_file,
    source_row
from local_cells as cells
inner join subtraction_passes as model using (year, gai, eic)
inner join current_local_estimates as estimates using (load_id, source_file, source_row)
inner join regions on cells.gai = regions.gai
inner join pairs on cells.eic = pairs.eic
where is_chosen(cells.year, regions.dis, regions.county_fips, $year, $districts, $counties)
group by all
order by cells.year, load_id, source_file, source_row
