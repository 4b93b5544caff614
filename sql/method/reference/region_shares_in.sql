-- The region shares in force in each of a list of years, which need not have an inventory.
-- Grain: year, onshore region, industry group.
-- Interface: internal
create or replace macro region_shares_in(wanted_years) as table
    with years as (
        select unnest(wanted_years::integer[]) as year
    ),

    -- Named once, so that the view is bound and run once.
    share_sets as materialized (
        select * from region_share_sets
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
            industries.industry_group,
            in_force.set_year,
            share_sets.load_id,
            -- A county with no set is one whole region.
            coalesce(share_sets.share, (in_force.set_year is null)::integer) as share
        from years
        cross join regions
        cross join seed_industry_groups as industries
        left join in_force
            on years.year = in_force.year and regions.county_fips = in_force.county_fips
        left join share_sets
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
