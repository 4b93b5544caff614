create temp table own_codes as
select unnest([replace(eic, '-', ''), scc]) as code from allocation_categories;

-- Rows for a plant or an industry are for point sources.
create temp table wanted_references as
select *
from input_gsref
where
    coalesce(mact, sic, plant) is null
    and (code is null or code in (select own_codes.code from own_codes));

create temp table staged as
with given as (
    select
        source_file,
        source_row,
        coalesce(replace(eic, '-', ''), scc) as code,
        county as county_fips,
        pollutant,
        null as profile,
        species,
        cas,
        mass_fraction,
        mass_fraction / molecular_weight as mol_per_g
    from input_plain
    union all
    select
        refs.source_file,
        refs.source_row,
        refs.code,
        refs.county as county_fips,
        refs.pollutant,
        refs.profile,
        profiles.species,
        null as cas,
        coalesce(refs.fraction, 1) * profiles.mass_fraction as mass_fraction,
        -- A species such as NROG is split by mass alone, which GSPRO writes with a divisor of 1.
        case
            when profiles.divisor != 1 or profiles.split_factor != profiles.mass_fraction
                then coalesce(refs.fraction, 1) * profiles.split_factor / profiles.divisor
        end as mol_per_g
    from wanted_references as refs
    inner join input_gspro as profiles using (profile, pollutant)
),

totalled as (
    select
        *,
        sum(exact(mass_fraction)) over (partition by code, county_fips, pollutant)::double as total
    from given
)

-- Mass fractions that miss 1 only by rounding are rescaled, so that tons stay whole.
select
    * exclude (mass_fraction),
    case when abs(total - 1) <= 0.001 then mass_fraction / total else mass_fraction end
        as mass_fraction
from totalled;
