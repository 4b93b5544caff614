-- The establishments that may use cold cleaners, in years that can be counted whole: those with a
-- count in each of the nine counties, and of each code. A split county's divide as group 8's jobs.
-- Grain: year, county.
-- Source: BAAQMD section 6.19.2(a). It lists no codes: seed_baaqmd_business_codes has those used.
-- Interface: internal
-- Materialised: planning the counts would add a fifth to every query of the other methods.
with by_code as (
    select
        counts.year,
        counts.county_fips,
        counts.classification,
        codes.code,
        exact_sum(counts.own_establishments) as establishments
    from establishments_in('baaqmd_counties') as counts
    inner join seed_baaqmd_business_codes as codes
        on counts.classification = codes.classification and starts_with(counts.code, codes.code)
    group by counts.year, counts.county_fips, counts.classification, codes.code
),

whole as (
    select *
    from by_code
    qualify
        count(distinct county_fips) over (partition by year) = 9
        and count(distinct code) over (partition by year, classification) = (
            select count(*) from seed_baaqmd_business_codes as codes
            where codes.classification = by_code.classification
        )
)

select
    year,
    county_fips,
    exact_sum(whole.establishments) as county_establishments,
    exact_sum(whole.establishments * shares.share) as establishments
from whole
inner join baaqmd_counties using (county_fips)
inner join region_shares as shares using (year, county_fips, gai)
where shares.industry_group = '8'
group by year, county_fips
