-- Each consumer method's VOC in each year and place that has a reference for consumer products, in
-- the columns of reference_totals.
-- Grain: method, year, place.
-- Units: short tons a year.
-- Interface: internal
with referenced as (
    select distinct
        category,
        year,
        place,
        season,
        county_fips
    from current_references
    where category = 'consumer_products'
)

select
    estimates.method,
    referenced.category,
    referenced.year,
    referenced.place,
    referenced.season,
    exact_sum(estimates.voc_tpy) as area_rog,
    0 as point_rog,
    count(distinct estimates.county_fips) as counties
from referenced
inner join resident_estimates as estimates
    on
        referenced.year = estimates.year
        and coalesce(referenced.county_fips, estimates.county_fips) = estimates.county_fips
group by all
