-- Establishments in the Census and QCEW cells that still count. Where a county has employment for
-- a year and no such cells, the seeded counts stand in, with a null load_id. Those cover only the
-- Bay Area's nine counties and the codes in seed_baaqmd_business_codes.
-- Codes nest, so never add up establishments. Add up own_establishments, which leaves out those of
-- the county's published codes within the cell. For an industry, take the rows of its
-- classification where starts_with(code, industry). Cells that the Census omits, under three
-- establishments since 2017, stay in the nearest code above them that was loaded.
-- Grain: year, county, code.
-- Source: Census Bureau, County Business Patterns; BLS, QCEW.
-- Interface: internal
with counties as (
    select *
    from employment_areas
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
    greatest(cells.establishments - coalesce(children.establishments, 0), 0) as own_establishments
from cells
left join children using (year, county_fips, path)
