-- Another method's area emissions in a year, ready for the allocate macros. Consumer solvents are
-- in voc_tons, and the rest in tog_tons and rog_tons.
-- Grain: region, category.
-- Units: short tons in the year.
-- Interface: public
create or replace macro method_tons(method_name, method_year) as table
    -- Consumer solvents come by county. Group 8's shares of a split county follow its population.
    with people_shares as (
        select
            gai,
            county_fips,
            share
        from region_share_sets
        where industry_group = '8'
        qualify set_year = coalesce(
            max(case when set_year <= method_year then set_year end)
                over (partition by county_fips),
            min(set_year) over (partition by county_fips)
        )
    ),

    by_region as (
        select
            gai,
            category,
            max(case pollutant when 'TOG' then area_tpy end) as tog_tons,
            max(case pollutant when 'ROG' then area_tpy end) as rog_tons,
            null::double as voc_tons
        from method_regions
        where method = method_name and year = method_year
        group by gai, category
        union all
        select
            coalesce(people_shares.gai, whole_counties.gai) as gai,
            consumer.category,
            null as tog_tons,
            null as rog_tons,
            consumer.voc_tpy * coalesce(
                people_shares.share / sum(exact(people_shares.share)) over (
                    partition by consumer.county_fips, consumer.category
                )::double,
                1
            ) as voc_tons
        from consumer_estimates(null) as consumer
        left join people_shares on consumer.county_fips = people_shares.county_fips
        left join regions as whole_counties
            on
                people_shares.gai is null
                and consumer.county_fips = whole_counties.county_fips
                and not whole_counties.is_offshore
        where method_name = 'epa_consumer' and consumer.year = method_year
    )

    select
        categories.method,
        method_year::integer as year,
        gai,
        regions.county_fips,
        regions.county,
        regions.air_basin,
        regions.district,
        regions.ab,
        regions.dis,
        category,
        categories.eic,
        categories.equipment,
        categories.solvent_group,
        by_region.tog_tons,
        by_region.rog_tons,
        by_region.voc_tons,
        null::double as amount_mol
    from by_region
    inner join allocation_categories as categories using (category)
    inner join regions using (gai)
