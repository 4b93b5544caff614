-- What an allocation used, and the tons that it could not place.
-- {% if grid %}
create temp table placed_tons as
select
    surrogate,
    county,
    case when cell in ('no_surrogate', 'outside_grid') then cell else 'placed' end as outcome,
    exact_sum(coalesce(tog_tons, voc_tons)) as tons
from allocate_grid('chosen_tons', $grid, surrogate_name := $surrogate)
group by all;

select
    concat(
        'The grid is ', $grid, ', and the surrogate ',
        coalesce(
            string_agg(distinct surrogate, ' or ' order by surrogate)
            filter (where outcome != 'no_surrogate'),
            string_agg(distinct surrogate, ' or ' order by surrogate)
        ),
        '.'
    ) as note
from placed_tons;

with unplaced as (
    select
        outcome as cell,
        county,
        exact_sum(tons) as tons
    from placed_tons
    where outcome != 'placed'
    group by outcome, county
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
    case
        when $speciation = 'toxics' and $method = 'carb_degreasing'
            then
                concat(
                    'Toxics divide manufacturing_synthetic as the state''s solvents were in ',
                    (
                        select year_in_force(bases.year, $year) from state_base_years as bases
                        where bases.category = 'manufacturing_synthetic'
                    ),
                    ', and permits are taken from each in proportion. CFC-113 and the other two ',
                    'categories, whatever they hold, are in the species unspeciated.'
                )
        when $speciation = 'toxics'
            then
                'Toxics are the four solvents that are one compound, from area sources only. What '
                || 'blends hold of them is not known, and is in the species unspeciated.'
        when $speciation = 'classes' then 'The classes are those of EPA''s 1980 memo.'
        else concat('Model species are from ', min(active_loads.file_name), '.')
    end as note
from current_speciation
inner join active_loads using (load_id);

create temp table chosen_species as
select loaded.*
from model_species as loaded
semi join chosen_tons as tons
    on
        loaded.method = tons.method
        and loaded.category = tons.category
        and loaded.county_fips = tons.county_fips
        and coalesce(loaded.gai, tons.gai) = tons.gai
where $speciation = 'model' and loaded.species != 'unspeciated';

with defaulted as (
    select
        count(distinct category) as category_count,
        string_agg(distinct profile, ' or ' order by profile) as profiles,
        string_agg(distinct category, ', ' order by category) as categories
    from chosen_species
    where code is null and profile is not null
)

select
    concat(
        'GSREF has no row for ',
        case
            when category_count = (select count(distinct chosen_tons.category) from chosen_tons)
                then 'any of these categories'
            when category_count > 5 then concat(category_count, ' of these categories')
            else categories
        end,
        ', so its default profile serves: ', profiles, '.'
    ) as note
from defaulted
where category_count > 0;

select
    concat(
        'There is no EIC for ', string_agg(distinct category, ', ' order by category),
        ', so no row can give it a profile of its own. Give it one with `solvent load pairs`, ',
        'then unload the speciation and load it again.'
    ) as note
from chosen_tons
where $speciation = 'model' and category like 'uncoded-%'
having count(*) > 0;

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
),

profile_sums as (
    select
        count(tog_per_voc) > 0 as is_converted,
        exact_sum(mass_fraction / coalesce(tog_per_voc, 1)) as total
    from chosen_species
    group by category, county_fips, gai
),

causes as (
    select
        bool_or(is_converted) as is_converted,
        max(total) > 1.000001 as has_overlap
    from profile_sums
)

select
    format(
        'The species add up to {:.1f}% of the tons, since {}.',
        100 * speciated.tons / chosen.tons,
        concat_ws(
            ', and ',
            case
                when causes.is_converted
                    then 'GSCNV converts VOC to TOG, and voc_tons is each species'' own mass'
            end,
            case when causes.has_overlap then 'some profiles count mass twice' end
        )
    ) as note
from speciated
cross join chosen
cross join causes
where speciated.tons > chosen.tons * 1.000001;
-- {% endif %}
