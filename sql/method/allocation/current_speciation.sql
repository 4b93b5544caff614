-- The latest load of model species. It supersedes all others, since mechanisms must not be mixed.
-- Grain: code, place, pollutant, profile, species.
-- Interface: internal
select loaded_speciation.*
from loaded_speciation
where load_id = (
    select max(load_id) from active_loads
    where kind = 'speciation'
)
