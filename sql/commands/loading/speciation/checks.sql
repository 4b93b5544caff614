insert into findings by name
select
    'error' as severity,
    min(source_file) as source_file,
    concat(
        'this is a ', upper(min(layout)), ' file, which is half of a speciation. Load both in one ',
        'command: `solvent load speciation GSREF GSPRO`'
    ) as message
from input_headers
where layout in ('gsref', 'gspro')
having count(distinct layout) = 1;

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'profile' as column_name,
    profile as value,
    concat(
        'the GSPRO file has no such profile for ', pollutant, '. Add it, or correct the row'
    ) as message
from wanted_references
anti join input_gspro using (profile, pollutant)
where 'gspro' in (select input_headers.layout from input_headers);

insert into findings by name
select
    'error' as severity,
    min(source_file) as source_file,
    max(source_row) as source_row,
    'code' as column_name,
    coalesce(code, '0') as value,
    concat(
        'this code and place have ', count(*), ' rows, from row ', min(source_row),
        '. Keep one, or give them split fractions that sum to 1'
    ) as message
from wanted_references
group by code, county, pollutant
having count(*) > 1 and abs(sum(coalesce(fraction, 1)) - 1) > 0.001;

insert into findings by name
select
    'error' as severity,
    min(source_file) as source_file,
    max(source_row) as source_row,
    'species' as column_name,
    species as value,
    concat('profile ', profile, ' has this species twice. Keep one row') as message
from input_gspro
semi join wanted_references using (profile, pollutant)
group by profile, pollutant, species
having count(*) > 1;

insert into findings by name
select
    'error' as severity,
    min(source_file) as source_file,
    max(source_row) as source_row,
    'species' as column_name,
    species as value,
    'the code has this species twice. Keep one row' as message
from input_plain
group by eic, scc, county, pollutant, species
having count(*) > 1;

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    coalesce(eic, scc) as value,
    'no category has this code, so the row would never apply. Correct it' as message
from input_plain
anti join own_codes on coalesce(replace(input_plain.eic, '-', ''), input_plain.scc) = own_codes.code
where coalesce(eic, scc) is not null;

insert into findings by name
select
    'error' as severity,
    min(source_file) as source_file,
    min(source_row) as source_row,
    coalesce(min(profile), code) as value,
    case
        when max(total) = 0 then 'its mass fractions are all zeros. Give at least one above zero'
        else concat('its mass fractions sum to ', round(max(total), 4), '. Bring them to 1 or less')
    end as message
from staged
group by code, county_fips, pollutant
-- A GSPRO profile may exceed 1, since some mechanisms count the same mass under two species.
having
    count(mass_fraction) = count(*)
    and (max(total) = 0 or (max(total) > 1.001 and count(profile) = 0));

insert into findings by name
select
    'warning' as severity,
    'mass_balance' as topic,
    concat(
        'The mass fractions of ', coalesce('profile ' || profile, 'code ' || code, 'the default'),
        ' sum to ', round(max(total), 4),
        case
            when max(total) < 1 then ': the rest is reported as unspeciated'
            else ': its species overlap, and their tons must not be added up'
        end
    ) as message
from staged
where abs(total - 1) > 0.001
group by coalesce('profile ' || profile, 'code ' || code, 'the default');

insert into findings by name
select
    'set_aside' as severity,
    'cross-references for point sources or for codes that no category here has' as message,
    count(*) as row_count
from input_gsref
anti join wanted_references using (source_file, source_row);

insert into findings by name
select
    'set_aside' as severity,
    'profiles that no category here uses' as message,
    count(*) as row_count
from input_gspro
anti join wanted_references using (profile, pollutant);
