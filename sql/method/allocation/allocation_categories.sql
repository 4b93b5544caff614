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
    -- The alternatives estimate the same emissions as the inventory, so they share its SCC.
    case when seed_methods.role = 'alternative' then degreasing_scc() else categories.scc end
        as scc,
    categories.equipment,
    null as solvent_group,
    case method when 'epa_consumer' then 'VOC' else 'TOG' end as pollutant
from seed_method_categories as categories
inner join seed_methods using (method)
where categories.source_type = 'area'
