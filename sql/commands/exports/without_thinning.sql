-- Counties of the inventory that have no thinning estimate.
select distinct county
from snapshot_inventory
where county_fips not in (select snapshot_thinning.county_fips from snapshot_thinning)
order by county
