-- Divides a table of tons into toxics, classes or model species. What no profile covers stays, as
-- the species unspeciated. rog_tons becomes null: a category's reactive share is not a species'.
-- Grain: that of the table named, by species.
-- Units: short tons and moles.
-- Interface: public
create or replace macro allocate_species(tons_table, speciation_name) as table
    select
        tons.* exclude (tog_tons, rog_tons, voc_tons, amount_mol),
        coalesce(shares.species, 'unspeciated') as species,
        shares.cas,
        tons.tog_tons * coalesce(shares.mass_fraction, 1) as tog_tons,
        null::double as rog_tons,
        tons.voc_tons * coalesce(shares.mass_fraction, 1) as voc_tons,
        coalesce(tons.tog_tons, tons.voc_tons) / to_tpy(1, 'g/yr') * shares.mol_per_g as amount_mol
    from query_table(tons_table) as tons
    left join species_shares as shares
        on
            shares.speciation = case
                when speciation_name in ('toxics', 'classes', 'model') then speciation_name
                else error('The speciation is toxics, classes or model.')
            end
            and tons.method = shares.method
            and tons.category = shares.category
            and tons.county_fips = shares.county_fips
            -- The cast gives null where the table has no gai.
            and (
                shares.gai is null
                or shares.gai = (tons::struct(county_fips varchar, gai integer)).gai
            )
            and tons.year between shares.first_year and shares.last_year
