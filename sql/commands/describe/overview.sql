-- The views that answer most questions, in the order that a newcomer meets them.
with chosen (place, topic, name, holds) as (
    values
    (1, 'Emissions', 'inventory', 'Area tons by year, region and EIC. Start here'),
    (2, 'Emissions', 'inventory_by_year', 'The total of each year'),
    (3, 'Emissions', 'gross_emissions', 'Tons by industry, before rules and permits'),
    (4, 'Permits', 'permits', 'Each record, and what became of its tons'),
    (5, 'Permits', 'facilities', 'Each permitted degreaser, by year'),
    (6, 'Rules', 'rules', 'The limits and bans that were loaded'),
    (7, 'Rules', 'rule_reductions', 'The tons that each rule removes'),
    (8, 'Inputs', 'employment', 'Employees by county and industry group'),
    (9, 'Inputs', 'factors', 'The survey factors in force'),
    (10, 'Inputs', 'loads', 'Every file loaded'),
    (11, 'Codes', 'regions', 'Counties, air basins and districts'),
    (12, 'Codes', 'pairs', 'EICs, with their equipment and solvent')
)

select
    case when row_number() over (partition by topic order by place) = 1 then topic end as topic,
    name,
    holds
from chosen
-- A name that has yielded to a user's own table is not the toolkit's view.
semi join view_versions using (name)
order by place
