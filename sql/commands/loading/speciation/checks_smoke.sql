insert into findings by name
select
    'error' as severity,
    min(source_file) as source_file,
    concat(
        'a speciation needs a GSREF and a GSPRO file, and this is only ',
        string_agg(distinct upper(layout), ' and ' order by upper(layout)),
        '. Load both in one command: `solvent load speciation GSREF GSPRO`'
    ) as message
from input_headers
where layout in ('gsref', 'gspro', 'gscnv')
having count(*) > 0 and count(distinct layout) filter (where layout != 'gscnv') < 2;

-- A fault stops the load where degreasing takes the row, or where no sound row is left.
insert into findings by name
with taken as (
    select
        faults.source_file,
        faults.source_row,
        faults.column_name,
        faults.value,
        faults.message,
        bool_or(matches.method = 'main')
        or (select bool_and(everything.is_faulty) from reference_matches as everything)
            as is_fatal,
        string_agg(distinct matches.method, ', ' order by matches.method) as methods
    from reference_faults as faults
    inner join reference_matches as matches
        on
            faults.code is not distinct from matches.code
            and faults.place = matches.place
            and faults.pollutant = matches.pollutant
    where 'gspro' in (select input_headers.layout from input_headers)
    group by faults.source_file, faults.source_row, faults.column_name, faults.value, faults.message
)

select
    case when is_fatal then 'error' else 'warning' end as severity,
    'unusable_row' as topic,
    * exclude (is_fatal, methods, message),
    message || case
        when is_fatal then ''
        else concat('. Until then it gives no model species to ', methods)
    end as message
from taken;

insert into findings by name
select
    case
        when code is null or code = degreasing_scc() or code like '220%' then 'error'
        else 'warning'
    end as severity,
    'region' as topic,
    source_file,
    source_row,
    'region' as column_name,
    region as value,
    refusal as message
from gsref_rows
where refusal is not null and (code is not null or sic is null);

insert into findings by name
select
    'warning' as severity,
    'region' as topic,
    min(refs.source_file) as source_file,
    min(refs.source_row) as source_row,
    concat(
        'among EICs, ', refs.region, ' is CARB''s region ', gai, ' (', regions.county, ', ',
        regions.air_basin, '), as SMOKE reads it against ff10-carb. For ', counties.county,
        ' County write 0US0', refs.other_reading, '000'
    ) as message
from wanted_references as refs
inner join regions using (gai)
inner join seed_counties as counties on refs.other_reading = counties.county_fips
group by refs.region, gai, regions.county, regions.air_basin, counties.county, refs.other_reading;

insert into findings by name
select
    'warning' as severity,
    'sic' as topic,
    source_file,
    source_row,
    'sic' as column_name,
    sic as value,
    'a row with a code and a SIC applies to the whole code, as in SMOKE' as message
from wanted_references
where sic is not null;

insert into findings by name
select
    'warning' as severity,
    'voc_profile' as topic,
    source_file,
    source_row,
    'profile' as column_name,
    profile as value,
    concat(
        'this profile divides ', profile_pollutant, ', and the category is TOG, so the row does ',
        'not apply. Give it a profile for TOG'
    ) as message
from reference_uses as uses
where
    pollutant = 'VOC'
    and has_own_profile
    and not (has_tog_profile or has_tog_row)
    and exists (
        select 1 from allocation_categories as categories
        where
            categories.pollutant = 'TOG'
            and uses.code in (replace(categories.eic, '-', ''), categories.scc)
    );

insert into findings by name
select
    'set_aside' as severity,
    'cross-references that repeat another, or that no category here can take' as message,
    count(*) as row_count
from input_gsref
anti join staged using (source_file, source_row);

insert into findings by name
select
    'set_aside' as severity,
    'profiles that no category here uses' as message,
    count(*) as row_count
from input_gspro
anti join used_species using (source_file, source_row);

insert into findings by name
select
    'set_aside' as severity,
    'conversions that no category here needs' as message,
    count(*) as row_count
from input_gscnv
anti join staged on input_gscnv.profile = staged.profile and staged.tog_per_voc is not null;
