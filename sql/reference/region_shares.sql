-- The part of a county's employment that lies in each of its regions. A county's shares sum to 1.
-- Grain: year, onshore region, industry group.
-- Source: loaded sets; else Pechan 1996, Table ES-1 for 1993 and Census population for later years.
-- Interface: public
with in_force as (
    select
        inventory_years.year,
        share_sets.county_fips,
        year_in_force(share_sets.set_year, inventory_years.year) as set_year
    from inventory_years
    cross join region_share_sets as share_sets
    group by inventory_years.year, share_sets.county_fips
),

stated as (
    select
        inventory_years.year,
        regions.county_fips,
        regions.gai,
        industries.industry_group,
        in_force.set_year,
        share_sets.load_id,
        -- A county with no set is one whole region.
        coalesce(share_sets.share, (in_force.set_year is null)::integer) as share
    from inventory_years
    cross join regions
    cross join seed_industry_groups as industries
    left join in_force
        on inventory_years.year = in_force.year and regions.county_fips = in_force.county_fips
    left join region_share_sets as share_sets
        on
            in_force.set_year = share_sets.set_year
            and regions.gai = share_sets.gai
            and industries.industry_group = share_sets.industry_group
    where not regions.is_offshore
)

select
    year,
    county_fips,
    gai,
    industry_group,
    -- Shares are given rounded; rescaling keeps the county's tons whole.
    share / (sum(exact(share)) over county)::double as share,
    set_year,
    load_id
from stated
window county as (partition by year, county_fips, industry_group)
