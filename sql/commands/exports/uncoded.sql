-- The pairs that hold tons and have no EIC.
select distinct concat(equipment, ' with ', solvent_group) as pair
from snapshot_inventory
where starts_with(eic, 'uncoded-') and area_tog_tpy > 0
order by pair
