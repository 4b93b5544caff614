insert into findings by name
with covered as (
    select distinct
        method,
        category
    from species_shares
    where speciation = 'model'
)

select
    'info' as severity,
    concat(
        'Categories of method ', method, ' with model species: ', count(covered.category), ' of ',
        count(*), '.'
    ) as message
from allocation_categories
left join covered using (method, category)
group by method
order by method != 'main', method;
