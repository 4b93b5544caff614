-- How each category divides into species: toxics and classes are seeded, model is loaded. As in
-- SMOKE, a row for the code outranks a default, and then a county's outranks the state's.
-- Grain: speciation, method, category, county, species.
-- Units: mol_per_g is moles of the species per gram of the category's TOG or VOC.
-- Interface: public
with matched as (
    select
        categories.method,
        categories.category,
        seed_counties.county_fips,
        loaded.species,
        loaded.cas,
        loaded.mass_fraction,
        loaded.mol_per_g
    from allocation_categories as categories
    inner join current_speciation as loaded
        on
            categories.pollutant = loaded.pollutant
            and (
                loaded.code is null
                or loaded.code in (replace(categories.eic, '-', ''), categories.scc)
            )
    inner join seed_counties
        on coalesce(loaded.county_fips, '06000') in ('06000', seed_counties.county_fips)
    -- An EIC is longer than an SCC, and a county's FIPS code sorts above the state's.
    qualify rank() over (
        partition by categories.method, categories.category, seed_counties.county_fips
        order by length(loaded.code) desc nulls last, loaded.county_fips desc nulls last
    ) = 1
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
        list_sum(list(mol_per_g order by mol_per_g)) as mol_per_g
    from matched
    group by method, category, county_fips, species
    union all
    select
        compounds.speciation,
        categories.method,
        categories.category,
        seed_counties.county_fips,
        compounds.species,
        compounds.cas,
        compounds.mass_fraction,
        compounds.mass_fraction / compounds.molecular_weight as mol_per_g
    from allocation_categories as categories
    inner join seed_compounds as compounds
        on
            categories.method = compounds.method
            and coalesce(categories.solvent_group = compounds.solvent_group, true)
    cross join seed_counties
)

select * from named
union all by name
select
    speciation,
    method,
    category,
    county_fips,
    'unspeciated' as species,
    1 - exact_sum(named.mass_fraction) as mass_fraction
from named
group by speciation, method, category, county_fips
having exact_sum(named.mass_fraction) < 1 - 1e-6
