-- What epa_products assumes in each year, and what it must not be added to. The notes go into FF10
-- headers, and so avoid SMOKE's keywords, such as YEAR.
-- Grain: year, note.
-- Interface: internal
with factors as (
    select * from product_factors
),

by_use_year as (
    select
        *,
        count(*) over (partition by year) as all_products
    from factors
)

select
    year,
    concat(
        'use per person is held at its ', use_year, ' level',
        case
            when count(*) < max(all_products)
                then ' for ' || string_agg(category, ', ' order by category)
        end,
        ', for want of a product_kg_per_person for ', year
    ) as note
from by_use_year
where use_year != year
group by year, use_year
union all
select
    year,
    'allied_paint_products include thinners and cleanup solvents, which are counted twice if '
    || 'carb_thinning (EIC 230-240-8300-0000) is reported too' as note
from factors
where category = 'allied_paint_products' and kg_per_person * voc_fraction > 0
union all
select distinct
    year,
    'these are the emissions that epa_consumer also estimates: never add the two' as note
from factors
union all
select distinct
    inputs.year,
    'VOC per kilogram is taken from EPA''s results for 2021' as note
from inputs_by_year as inputs
inner join method_inputs as given
    on inputs.input = given.input and inputs.item = given.item and inputs.set_year = given.year
where inputs.input = 'product_voc_fraction' and given.load_id is null and inputs.year != 2021
