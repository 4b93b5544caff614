-- Each consumer product's use per person and VOC per kilogram. use_year is the year that the use
-- was given for: any other year holds it level.
-- Grain: year, category.
-- Units: kilograms a year; voc_fraction in kilograms of VOC per kilogram of product.
-- Source: EPA, VCPy.
-- Interface: internal
select
    year,
    item as category,
    input_named('product_kg_per_person', input, value) as kg_per_person,
    input_named('product_kg_per_person', input, set_year) as use_year,
    input_named('product_voc_fraction', input, value) as voc_fraction
from inputs_by_year
where input in ('product_kg_per_person', 'product_voc_fraction')
group by year, item
