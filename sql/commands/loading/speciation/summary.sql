create temp table speciated_categories as
select
    method,
    category,
    bool_or(code is null) as takes_default,
    bool_and(code is null) as takes_only_default,
    list(distinct profile) filter (where code is null and profile is not null) as default_profiles
from model_species
where species != 'unspeciated'
group by method, category;

insert into findings by name
select
    'info' as severity,
    concat(
        'Categories of method ', method, ' with model species: ', count(covered.category), ' of ',
        count(*),
        ', ' || nullif(count(*) filter (where covered.takes_only_default), 0)
        || ' of them by the default profile',
        ', '
        || nullif(count(*) filter (where covered.takes_default and not takes_only_default), 0)
        || ' by the default profile in some regions',
        '.'
    ) as message
from allocation_categories
left join speciated_categories as covered using (method, category)
group by method
order by method != 'main', method;

-- A GSREF's default is an average of every kind of source.
insert into findings by name
select
    'warning' as severity,
    concat(
        'No GSREF row names a degreasing EIC or SCC ', degreasing_scc(), ', so all ', count(*),
        ' categories fell to the default profile, ',
        array_to_string(list_sort(list_distinct(flatten(list(default_profiles)))), ' and '),
        ', which was not made for solvents. Add rows for their codes'
    ) as message
from speciated_categories
where method = 'main'
having bool_and(takes_only_default and default_profiles is not null);

insert into findings by name
select
    'warning' as severity,
    'uncoded' as topic,
    concat(
        'The pair ', equipment, ', ', solvent_group, ' has no EIC, so no row can give it a ',
        'profile of its own. Give it one with `solvent load pairs`, then unload the speciation ',
        'and load it again'
    ) as message
from pairs
where eic like 'uncoded-%';
