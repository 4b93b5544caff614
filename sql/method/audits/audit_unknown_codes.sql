-- A stored code that the reference tables lack. Joins would drop or misroute its rows in silence.
-- Loading refuses such codes, so they come from an edit by hand, or were retired by an upgrade.
-- Grain: year, place where it is stored, code.
-- Severity: error
-- Remedy: Unload the load, then load it with known codes. For the inventory, run `solvent build`.
-- Interface: internal
with permits as (
    select distinct
        load_id,
        year,
        gai,
        equipment,
        solvent_group
    from loaded_permits
),

stored as (
    select
        load_id,
        year,
        unnest(['gai', 'equipment', 'solvent_group']) as code_name,
        unnest([gai::varchar, equipment, solvent_group]) as code
    from permits
    union
    select
        load_id,
        year,
        unnest(['county_fips', 'industry_group']) as code_name,
        unnest([county_fips, industry_group]) as code
    from employment_by_load
    union
    -- A set of factors or shares can be in force in any year.
    select
        load_id,
        null as year,
        'pair' as code_name,
        concat(equipment, ' ', solvent_group) as code
    from current_factors
    union
    select
        load_id,
        null as year,
        'industry_group' as code_name,
        unnest(string_split(industry_groups, ' ')) as code
    from current_factors
    union
    select
        load_id,
        null as year,
        unnest(['gai', 'industry_group']) as code_name,
        unnest([gai::varchar, industry_group]) as code
    from loaded_region_shares
    union
    select
        load_id,
        null as year,
        unnest(['gai', 'county_fips', 'equipment', 'solvent_group', 'industry_group']) as code_name,
        unnest([gai::varchar, county_fips, equipment, solvent_group, industry_group]) as code
    from current_rules
    union
    select
        null as load_id,
        year,
        unnest(['gai', 'eic']) as code_name,
        unnest([gai::varchar, eic]) as code
    from subtraction_passes
),

known as (
    select
        unnest(['gai', 'county_fips']) as code_name,
        unnest([gai::varchar, county_fips]) as code
    from regions
    union
    select
        unnest(['eic', 'equipment', 'solvent_group', 'pair']) as code_name,
        unnest([eic, equipment, solvent_group, concat(equipment, ' ', solvent_group)]) as code
    from pairs
    union
    select
        'industry_group' as code_name,
        industry_group as code
    from seed_industry_groups
)

select
    stored.year,
    concat(
        coalesce('load ' || stored.load_id, 'the inventory'), ' has the unknown ', stored.code_name,
        ' "', stored.code, '"'
    ) as detail
from stored
anti join known using (code_name, code)
where
    stored.code is not null
    and (
        stored.load_id is null or stored.load_id in (select active_loads.load_id from active_loads)
    )
