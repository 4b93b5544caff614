create temp table staged as
with faulty as (
    select distinct
        code,
        place,
        pollutant
    from reference_faults
),

uses as (
    select
        uses.*,
        faulty.place is not null as is_faulty,
        case
            when uses.pollutant = 'VOC' and uses.profile_pollutant = 'TOG' and not is_faulty
                then conversions.tog_per_voc
        end as tog_per_voc
    from reference_uses as uses
    left join conversions using (profile)
    left join faulty
        on
            uses.code is not distinct from faulty.code
            and uses.place = faulty.place
            and uses.pollutant = faulty.pollutant
),

given as (
    select
        source_file,
        source_row,
        coalesce(replace(eic, '-', ''), scc) as code,
        gai,
        county as county_fips,
        air_basin as ab,
        district as dis,
        pollutant,
        species,
        cas,
        mass_fraction,
        mass_fraction / molecular_weight as mol_per_g
    from input_plain
    union all by name
    select
        uses.*,
        profiles.species,
        uses.weight * figure(profiles.mass_fraction) as mass_fraction,
        -- A species such as NROG is split by mass alone, which GSPRO writes with a divisor of 1.
        case
            when
                figure(profiles.divisor) != 1
                or figure(profiles.split_factor) != figure(profiles.mass_fraction)
                then uses.weight * figure(profiles.split_factor) / figure(profiles.divisor)
        end as mol_per_g
    from uses
    inner join used_species as profiles
        on uses.profile = profiles.profile and uses.profile_pollutant = profiles.pollutant
    where not uses.is_faulty
    union all by name
    -- A faulty row holds its place, so that its tons do not fall to a default unseen.
    select
        *,
        'unspeciated' as species,
        1 / count(*) over (partition by code, place, pollutant) as mass_fraction
    from uses
    where
        is_faulty
        and pollutant in (
            select matches.pollutant from reference_matches as matches
            where not matches.is_faulty
        )
),

totalled as (
    select
        *,
        sum(exact(mass_fraction)) over (
            partition by code, gai, county_fips, ab, dis, pollutant
        )::double as total
    from given
),

-- What a converted profile leaves of TOG cannot be told later from its sum, which is above 1.
whole as (
    select * from totalled
    union all by name
    select
        * exclude (cas, mol_per_g) replace (
            'unspeciated' as species,
            weight - sum(mass_fraction) over same_row as mass_fraction
        )
    from totalled
    where tog_per_voc is not null and total < 0.999
    window same_row as (partition by source_file, source_row)
    qualify row_number() over same_row = 1 and sum(totalled.mass_fraction) over same_row < weight
)

-- Mass fractions that miss 1 only by rounding are rescaled, so that tons stay whole.
select
    * replace (
        coalesce(tog_per_voc, 1) * mass_fraction
        / case when abs(total - 1) <= 0.001 then total else 1 end as mass_fraction,
        coalesce(tog_per_voc, 1) * mol_per_g as mol_per_g
    )
from whole;
