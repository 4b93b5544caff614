-- The part of a county's people that lives in each of its regions, for a list of years. The seeded
-- sets are group 8's region shares, which alone follow population in every seeded year. Loaded
-- region shares are of employment, and play no part.
-- Grain: year, onshore region.
-- Interface: internal
create or replace macro population_shares(wanted_years) as table
    with years as (
        select unnest(wanted_years::integer[]) as year
    ),

    candidates as (
        select
            shares.year,
            seed_regions.county_fips,
            gai,
            shares.share,
            shares.industry_group
        from seed_region_shares as shares
        inner join seed_regions using (gai)
        where coalesce(shares.industry_group, '8') = '8'
        union all by name
        select * from current_population_shares
    ),

    share_sets as materialized (
        select * rename (year as set_year)
        from candidates
        qualify rank() over (
            partition by year, county_fips
            order by load_id nulls last, industry_group nulls last
        ) = 1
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
            year,
            county_fips,
            gai,
            share_sets.load_id,
            -- A county with no set is one whole region.
            coalesce(share_sets.share, (set_year is null)::integer) as share
        from years
        cross join regions
        left join in_force using (year, county_fips)
        left join share_sets using (set_year, county_fips, gai)
        where not regions.is_offshore
    )

    select
        year,
        county_fips,
        gai,
        -- Shares are given rounded; rescaling keeps the county's tons whole.
        share / (sum(exact(share)) over (partition by year, county_fips))::double as share,
        load_id
    from stated
