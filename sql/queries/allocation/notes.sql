-- What an allocation used, and the tons that it could not place.
-- {% if grid %}
select
    concat(
        'The grid is ', $grid, ', and the surrogate ',
        array_to_string(list_sort(list(distinct coalesce($surrogate, assigned_surrogate))), ' or '),
        '.'
    ) as note
from with_profiles('chosen_tons');

with unplaced as (
    select
        cell,
        county,
        exact_sum(coalesce(tog_tons, voc_tons)) as tons
    from allocate_grid('chosen_tons', $grid, surrogate_name := $surrogate)
    where cell in ('no_surrogate', 'outside_grid')
    group by cell, county
)

select
    format(
        '{:,.2f} tons a year {}, and are in the rows whose cell is {}: {}.',
        exact_sum(tons),
        case cell when 'no_surrogate' then 'have no surrogate' else 'lie outside the grid' end,
        cell,
        string_agg(county, ', ' order by county)
    ) as note
from unplaced
where tons > 0
group by cell
order by cell;
-- {% endif %}

-- {% if species %}
select
    case $speciation
        when 'toxics'
            then
                'Toxics are the four solvents that are one compound, from area sources only. What '
                || 'blends hold of them is not known, and is in the species unspeciated.'
        when 'classes' then 'The classes are those of EPA''s 1980 memo.'
        else concat('Model species are from ', min(active_loads.file_name), '.')
    end as note
from current_speciation
inner join active_loads using (load_id);

select
    format(
        '{:,.2f} tons a year have no profile, and are in the species unspeciated: {}.',
        exact_sum(coalesce(tog_tons, voc_tons)),
        string_agg(distinct category, ', ' order by category)
    ) as note
from speciated_tons
where $speciation = 'model' and species = 'unspeciated' and coalesce(tog_tons, voc_tons) > 0
having count(*) > 0;

with speciated as (
    select exact_sum(coalesce(tog_tons, voc_tons)) as tons from speciated_tons
),

chosen as (
    select exact_sum(coalesce(tog_tons, voc_tons)) as tons from chosen_tons
)

select
    format(
        'The species add up to {:.1f}% of the tons, since some profiles count mass twice.',
        100 * speciated.tons / chosen.tons
    ) as note
from speciated
cross join chosen
where speciated.tons > chosen.tons * 1.000001;
-- {% endif %}
