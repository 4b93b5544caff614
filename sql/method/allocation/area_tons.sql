-- The area emissions of a table with the columns of inventory, ready for the allocate macros.
-- voc_tons is null, and so is amount_mol until the rows are speciated. A projection's rows for
-- regions with permits and no employment are left out.
-- Grain: that of the table named.
-- Units: short tons in the year.
-- Interface: public
create or replace macro area_tons(inventory_table) as table
    select
        'main' as method,
        year,
        gai,
        county_fips,
        county,
        air_basin,
        district,
        ab,
        dis,
        eic as category,
        eic,
        equipment,
        solvent_group,
        area_tog_tpy as tog_tons,
        area_rog_tpy as rog_tons,
        null::double as voc_tons,
        null::double as amount_mol
    from query_table(inventory_table)
    where employment_basis is not null or area_tog_tpy != 0
