-- What can be allocated. The main inventory's categories are its EICs.
-- Grain: method, category.
-- Interface: internal
select
    'main' as method,
    eic as category,
    eic,
    degreasing_scc() as scc,
    equipment,
    solvent_group,
    'TOG' as pollutant
from pairs
union all
select
    method,
    categories.category,
    categories.eic,
    -- Methods that estimate the same emissions as the inventory share its SCC.
    case when seed_methods.alternative_to = 'main' then degreasing_scc() else categories.scc end
        as scc,
    categories.equipment,
    null as solvent_group,
    seed_methods.pollutant
from seed_method_categories as categories
inner join seed_methods using (method)
where categories.source_type = 'area'
