-- The part of a county that lies in each of its regions, for the years of CARB's methods. Group 8's
-- shares are used: they alone follow population in every seeded set.
-- Grain: year, region.
-- Interface: internal
with share_sets as (
    select * from region_share_sets
    where industry_group = '8'
),

years as (
    select distinct year from carb_years
),

in_force as (
    select
        years.year,
        share_sets.county_fips,
        year_in_force(share_sets.set_year, years.year) as set_year
    from years
    cross join share_sets
    group by years.year, share_sets.county_fips
),

stated as (
    select
        years.year,
        regions.county_fips,
        regions.gai,
        coalesce(share_sets.share, (in_force.set_year is null)::integer) as share
    from years
    cross join regions
    left join in_force on years.year = in_force.year and regions.county_fips = in_force.county_fips
    left join share_sets on in_force.set_year = share_sets.set_year and regions.gai = share_sets.gai
    where not regions.is_offshore
)

select
    year,
    county_fips,
    gai,
    share / sum(exact(share)) over (partition by year, county_fips)::double as share
from stated
