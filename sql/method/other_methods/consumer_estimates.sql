-- Commercial and consumer solvent VOC under the guidance of 1980, 1979 or 1977. Null takes the one
-- in use, which is 1980's unless consumer_guidance has been loaded.
-- Grain: year, county, product class.
-- Units: short tons of VOC a year.
-- Source: EPA memorandum of 7 February 1980.
-- Interface: public
create or replace macro consumer_estimates(guidance_year) as table
    select
        factors.guidance,
        year,
        population.county_fips,
        population.county,
        factors.category,
        population.population,
        factors.lb_per_person,
        pounds_to_tons(population.population * factors.lb_per_person) as voc_tpy
    from population
    inner join consumer_factors as factors using (year)
    where
        case
            when guidance_year is null then factors.is_in_use
            when guidance_year::varchar in ('1977', '1979', '1980')
                then factors.guidance::varchar = guidance_year::varchar
            else error('The guidance is that of 1980, 1979 or 1977. Choose one of those years.')
        end
