-- Another method's area emissions in a year, ready for the allocate macros. Consumer solvents and
-- products are in voc_tons, and the rest in tog_tons and rog_tons.
-- Grain: region, category.
-- Units: short tons in the year.
-- Interface: public
create or replace macro method_tons(method_name, method_year) as table
    with by_region as (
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
        -- Consumer solvents and products come by county.
        select
            shares.gai,
            consumer.category,
            null as tog_tons,
            null as rog_tons,
            consumer.voc_tpy * shares.share as voc_tons
        from resident_estimates as consumer
        inner join population_shares([method_year]) as shares using (year, county_fips)
        where consumer.method = method_name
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
