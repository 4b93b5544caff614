-- The profiles and conversions that some row uses, and what is wrong with them.
-- Fortran may write an exponent with a D.
create temp macro figure(text) as
case
    when try_cast(replace(upper(text), 'D', 'E') as double) between -1e12 and 1e12
        then try_cast(replace(upper(text), 'D', 'E') as double)
end;

create temp table used_species as
select profiles.*
from input_gspro as profiles
semi join reference_uses as uses
    on profiles.profile = uses.profile and profiles.pollutant = uses.profile_pollutant;

create temp table conversions as
with factors as (
    select
        *,
        figure(factor) as tog_per_voc
    from input_gscnv
    where pollutant != 'TOG' and profile_pollutant = 'TOG'
    qualify rank() over (partition by profile order by pollutant = 'ROG') = 1
)

select
    profile,
    min(source_file) as source_file,
    max(source_row) as source_row,
    max(factor) as factor,
    min(tog_per_voc) as tog_per_voc,
    count(distinct tog_per_voc) as factor_count
from factors
group by profile;

create temp table profile_faults as
with cells as (
    select
        *,
        unnest(['split_factor', 'divisor', 'mass_fraction']) as column_name,
        unnest([split_factor, divisor, mass_fraction]) as value
    from used_species
)

select
    profile,
    pollutant,
    source_file,
    source_row,
    column_name,
    value,
    case
        when figure(value) is null then 'this is not a number. Enter one'
        when figure(value) < 0 then 'this cannot be negative. Correct the value'
        when column_name = 'divisor' and figure(value) = 0
            then 'this cannot be zero. Correct the value'
    end as message
from cells
where message is not null
union all by name
select
    profile,
    pollutant,
    min(source_file) as source_file,
    max(source_row) as source_row,
    'species' as column_name,
    species as value,
    case
        when species is null then 'the species has no name. Give one'
        when species = 'unspeciated'
            then 'this name is kept for what no profile covers. Remove the row'
        when count(*) > 1 then concat('profile ', profile, ' has this species twice. Keep one row')
    end as message
from used_species
group by profile, pollutant, species
having message is not null
union all by name
select
    profile,
    pollutant,
    min(source_file) as source_file,
    min(source_row) as source_row,
    profile as value,
    'its mass fractions are all zeros. Give at least one above zero' as message
from used_species
group by profile, pollutant
having bool_and(figure(mass_fraction) = 0);

-- Why a code, place and pollutant cannot be speciated.
create temp table reference_faults as
select
    uses.code,
    uses.place,
    uses.pollutant,
    profile_faults.* exclude (profile, pollutant)
from reference_uses as uses
inner join profile_faults
    on uses.profile = profile_faults.profile and uses.profile_pollutant = profile_faults.pollutant
union all by name
select
    uses.code,
    uses.place,
    uses.pollutant,
    uses.source_file,
    uses.source_row,
    'profile' as column_name,
    uses.profile as value,
    case
        when uses.profile = 'COMBO'
            then 'GSPRO_COMBO is not read. Give a row for each profile, with its split fraction'
        else concat(
            'the GSPRO file has no such profile for ', uses.written_pollutant,
            '. Add it, or correct the row'
        )
    end as message
from reference_uses as uses
anti join used_species
    on uses.profile = used_species.profile and uses.profile_pollutant = used_species.pollutant
union all by name
select
    code,
    place,
    pollutant,
    min(source_file) as source_file,
    max(source_row) as source_row,
    'code' as column_name,
    coalesce(code, '0') as value,
    concat(
        'this code and place have ', count(*), ' rows, from row ', min(source_row),
        '. Keep one, or give them split fractions that sum to 1'
    ) as message
from reference_uses
group by code, place, pollutant
having (count(*) > 1 and abs(sum(weight) - 1) > 0.001) or sum(weight) = 0
union all by name
select
    uses.code,
    uses.place,
    uses.pollutant,
    coalesce(conversions.source_file, uses.source_file) as source_file,
    coalesce(conversions.source_row, uses.source_row) as source_row,
    coalesce(conversions.factor, uses.profile) as value,
    case
        when conversions.profile is null
            then
                'this profile is for TOG, and nothing converts VOC to it. Load a GSCNV file that '
                || 'has the profile, in the same command'
        when conversions.factor_count > 1 then 'the profile has two factors. Keep one'
        when coalesce(conversions.tog_per_voc, 0) < 0.999
            then 'TOG includes VOC, so the factor is a number from 1 up. Correct it'
    end as message
from reference_uses as uses
left join conversions using (profile)
where uses.pollutant = 'VOC' and uses.profile_pollutant = 'TOG' and message is not null;

create temp table reference_matches as
select
    matches.*,
    exists(
        select 1 from reference_faults as faults
        where
            faults.code is not distinct from matches.code
            and faults.place = matches.place
            and faults.pollutant = matches.pollutant
    ) as is_faulty
from match_speciation('reference_uses') as matches;
