-- The activity behind each method's area emissions. The main method's is gallons of cleaning liquid
-- evaporated: a ban removes gallons, and a VOC limit does not. Never sum across methods or units.
-- The people of epa_consumer repeat for each category.
-- Grain: method, year, region, category. The main method's categories are its EICs.
-- Units: process_rate_unit: gal, ton or kg a year, or a count of cleaner, employee or person.
-- Source: Pechan 1996, equation 10; CARB sections 3.2, Tables III to V, and 3.6, Table I; BAAQMD
-- section 6.19.2; EPA memorandum of 7 February 1980 and VCPy.
-- Interface: public
with rates as (
    select
        'main' as method,
        year,
        gai,
        eic as category,
        gross_gal as gross_process_rate,
        area_gal as process_rate,
        'gal' as process_rate_unit
    from gallons_by_pair
    union all
    select
        'carb_thinning' as method,
        year,
        gai,
        'thinning' as category,
        gross_gal as gross_process_rate,
        area_gal as process_rate,
        'gal' as process_rate_unit
    from thinning_by_region
    union all
    -- CARB's tons of solvent consumed are net of recycling, and so are the tons emitted.
    select
        method,
        year,
        gai,
        category,
        gross_tog_tpy as gross_process_rate,
        area_tog_tpy as process_rate,
        'ton' as process_rate_unit
    from carb_estimates
    where method = 'carb_degreasing'
    union all
    select
        method,
        year,
        gai,
        category,
        gross_process_rate,
        gross_process_rate * share_of(area_tog_tpy, gross_tog_tpy) as process_rate,
        case category when '1934' then 'cleaner' else 'employee' end as process_rate_unit
    from baaqmd_estimates
    union all
    select
        residents.method,
        year,
        shares.gai,
        residents.category,
        residents.process_rate * shares.share as gross_process_rate,
        residents.process_rate * shares.share as process_rate,
        case residents.method when 'epa_consumer' then 'person' else 'kg' end as process_rate_unit
    from resident_estimates as residents
    inner join population_shares((select list(distinct population.year) from population)) as shares
        using (year, county_fips)
)

select
    rates.method,
    rates.year,
    rates.gai,
    regions.county_fips,
    regions.county,
    regions.air_basin,
    regions.district,
    regions.ab,
    regions.dis,
    rates.category,
    categories.eic,
    categories.scc,
    rates.gross_process_rate,
    rates.process_rate,
    rates.process_rate_unit
from rates
inner join allocation_categories as categories using (method, category)
inner join regions on rates.gai = regions.gai
