-- The five other methods by county. Never sum across pollutants, nor a method whose role is
-- 'alternative' with the one in alternative_to, or with another alternative to it: they estimate
-- the same emissions. gross less subtracted is area; point_tpy holds the Bay Area's three point
-- categories, and is otherwise 0. method_notes says what each year lacks or assumes.
-- Grain: method, year, county, category, pollutant (TOG, ROG or VOC).
-- Units: short tons a year.
-- Source: CARB sections 3.2 and 3.6; EPA memorandum of 7 February 1980 and VCPy; BAAQMD 6.19.
-- Interface: public
with estimates as (
    select
        method,
        year,
        county_fips,
        county,
        category,
        pollutant,
        exact_sum(gross_tpy) as gross_tpy,
        exact_sum(area_tpy) as area_tpy,
        exact_sum(point_tpy) as point_tpy
    from method_regions
    group by all
    union all
    select
        method,
        year,
        county_fips,
        county,
        category,
        'VOC' as pollutant,
        voc_tpy as gross_tpy,
        voc_tpy as area_tpy,
        0 as point_tpy
    from resident_estimates
)

select
    estimates.method,
    estimates.year,
    estimates.county_fips,
    estimates.county,
    estimates.category,
    estimates.pollutant,
    estimates.gross_tpy,
    estimates.gross_tpy - estimates.area_tpy as subtracted_tpy,
    estimates.area_tpy,
    estimates.point_tpy,
    categories.eic,
    categories.scc,
    seed_methods.role,
    seed_methods.alternative_to
from estimates
inner join seed_method_categories as categories on estimates.category = categories.category
inner join seed_methods on estimates.method = seed_methods.method
