-- establishment_counts, for the counties in a table.
-- Grain: year, county, code.
-- Interface: internal
create or replace macro establishments_in(counties_table) as table
    with counties as (
        select *
        from employment_areas
        semi join query_table(counties_table) on area_fips = county_fips
        where area_type = 'county' and is_current
    ),

    loaded as (
        select
            year,
            area_fips as county_fips,
            classification,
            code,
            establishments,
            load_id
        from loaded_employment
        semi join counties using (load_id, year, area_fips)
        where establishments is not null
    ),

    held as (
        select
            year,
            county_fips
        from seed_employment_census
        semi join query_table(counties_table) using (county_fips)
        union
        select
            year,
            area_fips as county_fips
        from counties
    ),

    counted as (
        select * from loaded
        union all by name
        select seeded.* exclude (source)
        from seed_establishments_census as seeded
        semi join held using (year, county_fips)
        anti join loaded using (year, county_fips)
    ),

    cells as materialized (
        select
            counted.*,
            industry_codes.path
        from counted
        inner join industry_codes using (classification, code)
    ),

    ancestors as (
        select
            year,
            county_fips,
            code,
            establishments,
            left(path, unnest(range(length(path)))) as path
        from cells
    ),

    parents as (
        select
            year,
            county_fips,
            establishments,
            max(path) as path
        from ancestors
        semi join cells using (year, county_fips, path)
        group by year, county_fips, code, establishments
    ),

    children as (
        select
            year,
            county_fips,
            path,
            exact_sum(establishments) as establishments
        from parents
        group by year, county_fips, path
    )

    select
        cells.year,
        cells.county_fips,
        cells.classification,
        cells.code,
        cells.establishments,
        cells.load_id,
        greatest(cells.establishments - coalesce(children.establishments, 0), 0)
            as own_establishments
    from cells
    left join children using (year, county_fips, path)
