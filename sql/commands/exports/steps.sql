-- From gross to area tons, for each pollutant. The steps are signed, and add up to the area tons.
-- Units: short tons a year.
with cells as (
    select
        export_cells.*,
        unnest(['TOG', 'ROG']) as pollutant,
        unnest([1, snapshot_pairs.rog_fraction]) as fraction
    from export_cells
    inner join snapshot_pairs using (eic)
)

select
    pollutant,
    exact_sum(gross_tog_tpy * fraction) as gross_tpy,
    -exact_sum(rules_tog_tpy * fraction) as rules_tpy,
    -exact_sum(subtracted_tog_tpy * fraction) as permits_tpy,
    exact_sum(local_tog_tpy * fraction) as local_tpy,
    exact_sum(area_tog_tpy * fraction) as area_tpy
from cells
group by pollutant
order by pollutant desc
