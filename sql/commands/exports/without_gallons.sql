-- The EICs of the submittal whose gallons are not known.
select cells.eic
from snapshot_inventory as cells
left join snapshot_activity as gallons using (gai, eic)
where gallons.area_gal is null
union
select eic
from snapshot_thinning
where $with_thinning and area_gal is null
order by all
