-- How each category divides into species: toxics and classes are seeded, model is loaded. Where a
-- load treats a county's regions differently, each has its own rows, and gai names it.
-- carb_degreasing's toxics follow the solvents of each base year, from first_year to last_year.
-- Grain: speciation, method, category, county or region, span of years, species.
-- Units: mol_per_g is moles of the species per gram of the category's TOG or VOC.
-- Interface: public
with base_years as (
    select
        year,
        case when year = min(year) over () then 0 else year end as first_year,
        lead(year - 1, 1, 9999) over (order by year) as last_year
    from state_base_years
    where category = 'manufacturing_synthetic'
),

halogenated as (
    select
        base_years.first_year,
        base_years.last_year,
        solvents.solvent,
        share_of(solvents.tog_tpy, (sum(exact(solvents.tog_tpy)) over (partition by year))::double)
            as mass_fraction
    from halogenated_solvents as solvents
    inner join base_years using (year)
),

named as (
    select
        'model' as speciation,
        method,
        category,
        county_fips,
        species,
        max(cas) as cas,
        list_sum(list(mass_fraction order by mass_fraction)) as mass_fraction,
        list_sum(list(mol_per_g order by mol_per_g)) as mol_per_g,
        0 as first_year,
        9999 as last_year,
        gai
    from model_species
    group by method, category, county_fips, gai, species
    union all
    select
        compounds.speciation,
        categories.method,
        categories.category,
        seed_counties.county_fips,
        compounds.species,
        compounds.cas,
        compounds.mass_fraction,
        compounds.mass_fraction / compounds.molecular_weight as mol_per_g,
        0 as first_year,
        9999 as last_year,
        null as gai
    from allocation_categories as categories
    inner join seed_compounds as compounds
        on
            categories.method = compounds.method
            and coalesce(categories.solvent_group = compounds.solvent_group, true)
    cross join seed_counties
    union all
    select
        compounds.speciation,
        'carb_degreasing' as method,
        'manufacturing_synthetic' as category,
        seed_counties.county_fips,
        compounds.species,
        compounds.cas,
        halogenated.mass_fraction,
        halogenated.mass_fraction / compounds.molecular_weight as mol_per_g,
        halogenated.first_year,
        halogenated.last_year,
        null as gai
    from halogenated
    inner join seed_compounds as compounds on halogenated.solvent = compounds.solvent_group
    cross join seed_counties
)

select * from named
union all by name
select
    speciation,
    method,
    category,
    county_fips,
    first_year,
    last_year,
    gai,
    'unspeciated' as species,
    1 - exact_sum(named.mass_fraction) as mass_fraction
from named
group by speciation, method, category, county_fips, gai, first_year, last_year
having exact_sum(named.mass_fraction) < 1 - 1e-6
