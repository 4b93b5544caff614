-- The two methods that go by a county's residents. They are alternatives: never sum them.
-- Grain: method, year, county, category.
-- Units: short tons of VOC a year. The process rate is people, or kilograms of product a year.
-- Source: EPA memorandum of 7 February 1980; EPA, VCPy.
-- Interface: internal
select
    'epa_consumer' as method,
    year,
    county_fips,
    county,
    category,
    population as process_rate,
    voc_tpy
from consumer_estimates(null)
union all
select
    'epa_products' as method,
    year,
    population.county_fips,
    population.county,
    factors.category,
    population.population * factors.kg_per_person as process_rate,
    to_tpy(process_rate * factors.voc_fraction, 'kg/yr') as voc_tpy
from population
inner join product_factors as factors using (year)
