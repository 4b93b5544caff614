-- The three TOG methods by region. Never sum across methods or pollutants.
-- Grain: method, year, region, category, pollutant (TOG or ROG).
-- Units: short tons a year.
-- Interface: public
with estimates as (
    select
        method,
        category,
        year,
        gai,
        gross_tog_tpy,
        area_tog_tpy,
        0 as point_tog_tpy
    from carb_estimates
    union all by name
    select * exclude (gross_process_rate) from baaqmd_estimates
),

pollutants as (
    select
        item as category,
        year,
        unnest(['TOG', 'ROG']) as pollutant,
        unnest([1, value]) as fraction
    from inputs_by_year
    where input = 'rog_fraction'
)

select
    estimates.method,
    year,
    gai,
    regions.county_fips,
    regions.county,
    regions.district,
    regions.dis,
    category,
    pollutants.pollutant,
    pollutants.fraction * estimates.gross_tog_tpy as gross_tpy,
    pollutants.fraction * (estimates.gross_tog_tpy - estimates.area_tog_tpy) as subtracted_tpy,
    pollutants.fraction * estimates.area_tog_tpy as area_tpy,
    pollutants.fraction * estimates.point_tog_tpy as point_tpy
from estimates
inner join pollutants using (category, year)
inner join regions using (gai)
