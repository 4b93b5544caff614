-- Places.
insert into findings by name
select
    'error' as severity,
    placed.source_file,
    placed.source_row,
    case
        when placed.given_gai is not null then 'gai'
        when placed.co is not null then 'co'
        else 'county'
    end as column_name,
    coalesce(placed.given_gai::varchar, named.county) as value,
    if(
        named.county is null and placed.given_gai is null,
        'no place is given. Fill in the gai or the county',
        concat(
            'no region is ',
            concat_ws(
                ', ', 'GAI ' || placed.given_gai, named.county, other.county,
                'air basin ' || placed.air_basin, 'district ' || placed.district
            ),
            '. Use one of: ',
            (
                select
                    string_agg(
                        concat('GAI ', gai, ' (', county, ', basin ', ab, ', district ', dis, ')'),
                        '; ' order by gai
                    )
                from regions
                where gai = placed.given_gai or (county = named.county and not is_offshore)
            )
        )
    ) as message
from placed
left join seed_counties as named on coalesce(placed.co, placed.county) = named.county_fips
left join seed_counties as other on placed.county = other.county_fips and placed.county != placed.co
where placed.candidates = 0;

insert into findings by name
select
    'warning' as severity,
    'split county' as topic,
    placed.source_file,
    min(placed.source_row) as source_row,
    concat(
        regions.county, ' is split among regions, so ', count(*), ' of the rows went by default ',
        'to its largest: GAI ', regions.gai, ', ', regions.air_basin, ' basin, ', regions.district,
        '. Add air_basin and district to place them'
    ) as message
from placed
inner join regions using (gai)
where placed.candidates > 1
group by placed.source_file, regions.county, regions.gai, regions.air_basin, regions.district;

-- Amounts.
insert into findings by name
with judged as (
    select
        *,
        case
            when
                amount is not null and unit is null and header_unit is null
                and source_file in (
                    select source_file from input_headers
                    where column_name = 'unit'
                )
                then 'no unit'
            when amount is null and ends_with(unit, '/day') then 'daily throughput'
            when emissions is not null and tog_tpy is null and pollutant is null then 'unnamed'
            when unit != amount_unit and amount is not null then 'two units'
            when measured_tpy > 100000 then 'huge'
            when to_tpy(rog_tpy, coalesce(rog_tpy_unit, amount_unit)) > measured_tpy * 1.01 + 0.001
                then 'ROG above TOG'
        end as fault
    from measured
),

faults (fault, column_name, message) as (
    values
    ('no unit', 'unit', 'the amount has no unit. Fill it in'),
    ('daily throughput', 'unit', 'throughput is for the whole year. Convert it, and its unit'),
    ('unnamed', 'pollutant', 'the emissions need a pollutant. Say TOG, ROG or VOC'),
    ('two units', 'unit', 'the amount''s header gives another unit. Keep one of the two'),
    ('huge', 'tog_tpy', 'this is over 100,000 tons a year, more than the state. Check the unit'),
    ('ROG above TOG', 'rog_tpy', 'ROG cannot exceed TOG. Correct one of them')
)

select
    'error' as severity,
    source_file,
    source_row,
    column_name,
    case fault
        when 'two units' then unit
        when 'huge' then coalesce(amount, throughput)::varchar
        when 'ROG above TOG' then rog_tpy::varchar
    end as value,
    message
from judged
inner join faults using (fault);

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    if(emissions is null, 'rog_tpy', 'emissions') as column_name,
    coalesce(amount, throughput)::varchar as value,
    concat(
        measure, ' cannot be converted to TOG: ',
        if(
            rog_fraction = 0,
            found_solvent_group || ' has no reactive part. Give TOG',
            if(
                seeded_fraction is null,
                'the record''s codes give no ROG fraction. Name the equipment and solvent, ',
                'its pair is nearly all exempt, so TOG would be a guess. Instead '
            ) || 'give TOG, or pass --rog-fraction'
        )
    ) as message
from rog_converted
where is_degreasing and not is_covered and measured_tpy > 0 and coalesce(rog_fraction, 0) = 0;

-- TOG rows of the devices that have ROG rows too.
create temp table tog_of_rog_devices as
select * from tog_rows
where facility_id in (select rog_rows.facility_id from rog_rows);

insert into findings by name
select
    'error' as severity,
    rog.source_file,
    rog.source_row,
    'emissions' as column_name,
    rog.amount::varchar as value,
    concat(
        rog.measure, ' cannot exceed the TOG of row ', min(tog.source_row), '. Correct one of them'
    ) as message
from rog_converted as rog
inner join tog_of_rog_devices as tog using (process_key)
where rog.is_degreasing
group by rog.source_file, rog.source_row, rog.amount, rog.measure, rog.measured_tpy
having rog.measured_tpy > sum(tog.measured_tpy) * 1.01 + 0.001;

insert into findings by name
select
    'warning' as severity,
    'TOG and ROG of one device' as topic,
    rog.source_file,
    rog.source_row,
    concat(
        'row ', min(tog.source_row), ' gives TOG for the same facility and device under other ',
        'codes, and both were counted. If they are one process, give them one process id'
    ) as message
from rog_converted as rog
inner join tog_of_rog_devices as tog
    on
        rog.year = tog.year and rog.gai = tog.gai and rog.facility_id = tog.facility_id
        and rog.device_id is not distinct from tog.device_id
where rog.is_degreasing and not rog.is_covered and rog.process_id is null and tog.pollutant = 'TOG'
group by rog.source_file, rog.source_row;

insert into findings by name
select
    'warning' as severity,
    'low ROG fraction' as topic,
    source_file,
    source_row,
    concat(
        measure, ' was multiplied by ', round(1 / rog_fraction, 1), ' to give TOG, as most of ',
        'this pair is taken to be exempt solvent. Give TOG if this record''s is not'
    ) as message
from rog_converted
where is_degreasing and not is_covered and measured_tpy > 0 and rog_fraction between 1e-9 and 0.5;

insert into findings by name
select
    unnest(['warning', 'set_aside']) as severity,
    'TOG and ROG' as topic,
    source_file,
    min(source_row) as source_row,
    count(*) as row_count,
    unnest([
        concat(
            count(*), ' of the ROG or VOC rows are for a process that has a TOG or ROG row too. ',
            'The two are never summed: TOG was used, else ROG'
        ),
        'ROG or VOC of a process that is already counted'
    ]) as message
from rog_converted
where is_covered
group by source_file;

insert into findings by name
select
    'info' as severity,
    concat('Converted ', count(*), ' of the records from ROG or VOC to TOG.') as message
from rog_converted
where is_degreasing and not is_covered
having count(*) > 0;

-- Only a degreasing record needs an amount and an industry.
create temp table incomplete as
select
    *,
    sic is null and coalesce(naics, '') not in (select naics from naics_groups) as lacks_industry
from measured
where lacks_industry or measured_tpy is null;

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    if(naics is null, 'sic or naics', 'naics') as column_name,
    naics as value,
    if(
        naics is null,
        'the industry decides whether the record is subtracted. Give a SIC or NAICS code',
        'this is not a NAICS code of 1997 to 2022. Correct it, or give a SIC code'
    ) as message
from classify_permits('incomplete')
where is_degreasing and lacks_industry
union all by name
select
    'error' as severity,
    source_file,
    source_row,
    'tog_tpy' as column_name,
    'no emissions are given. Enter them, or a throughput and an emission factor' as message
from classify_permits('incomplete')
where is_degreasing and measured_tpy is null;

-- Repeats. The hash finds the few candidates quickly; the columns themselves then decide.
create temp table suspects as
select process_key
from placed
group by process_key
having count(*) > 1;

create temp table repeated as
select
    source_file,
    source_row,
    concat_ws(', ', facility_id, device_id, stack_id, process_id) as process,
    -- Two solvents of one group can share a device, so a named solvent leaves the key in doubt.
    process_id is not null or (device_id is not null and solvent_group is null) as has_key,
    first(source_file) over same_process as first_file,
    first(source_row) over same_process as first_row
from placed
semi join suspects using (process_key)
window
    same_process as (
        partition by
            process_key, measure, id_key(facility_id),
            if(
                process_id is null and (device_id is null or solvent_group is not null),
                measured_tpy, 0
            )
        order by source_file, source_row
    )
qualify row_number() over same_process > 1 and (has_key or measured_tpy > 0);

insert into findings by name
select
    if(has_key, 'error', 'warning') as severity,
    'repeated row' as topic,
    source_file,
    source_row,
    if(has_key, 'facility, device and process', 'facility_id') as column_name,
    process as value,
    concat(
        'this repeats row ', first_row, nullif(' of ' || first_file, ' of ' || source_file),
        if(
            has_key,
            '. Keep one, or give each process its own id',
            ', tons included, and both were counted. If they are one process, remove one'
        )
    ) as message
from repeated;

-- What --replace removes without a successor. Afterwards it is no longer current, so look now.
insert into findings by name
with covered as (
    select distinct
        staged.year,
        regions.dis
    from staged
    inner join regions using (gai)
    where $replace
),

dropped as (
    select
        earlier.*,
        regions.county,
        regions.district
    from permit_records as earlier
    inner join regions using (gai)
    semi join covered on earlier.year = covered.year and regions.dis = covered.dis
    anti join staged
        on
            earlier.year = staged.year and earlier.gai = staged.gai
            and id_key(earlier.facility_id) = id_key(staged.facility_id)
    where $replace and earlier.route != 'not_degreasing'
)

select
    'warning' as severity,
    'replaced' as topic,
    printf(
        '--replace removes from %s in %d the facilities that this load lacks: %,d, with %,.1f '
        || 'tons, in %s',
        district, year, count(distinct concat(gai, ' ', facility_id)), sum(point_tog_tpy),
        string_agg(distinct county, ', ' order by county)
    ) as message
from dropped
group by district, year;

-- CEIDARS tables must join. PRO and EMS are needed; FAC and DEV are checked where they are given.
create temp table ceidars_keys as
with records as (
    select
        *,
        'FAC' as record
    from input_ceidars_fac
    union all by name
    select
        *,
        'DEV' as record
    from input_ceidars_dev
    union all by name
    select
        *,
        'PRO' as record
    from input_ceidars_pro
    union all by name
    select
        *,
        'EMS' as record
    from input_ceidars_ems
)

select
    records.record,
    records.source_file,
    records.source_row,
    concat_ws(', ', seed_counties.co, records.air_basin, records.district, records.facility_id)
        as facility_key,
    concat_ws(', ', facility_key, records.device_id) as device_key,
    concat_ws(', ', device_key, records.process_id) as own_key
from records
inner join seed_counties on records.co = seed_counties.county_fips;

insert into findings by name
with needs as (
    select
        source_file,
        source_row,
        unnest(if(record = 'EMS', ['PRO'], ['FAC', 'DEV'])) as record,
        unnest(if(ceidars_keys.record = 'EMS', [own_key], [facility_key, device_key])) as own_key
    from ceidars_keys
    where ceidars_keys.record in ('EMS', 'PRO')
)

select
    'error' as severity,
    source_file,
    source_row,
    'CO, AB, DIS, FACID, DEV, PROID' as column_name,
    own_key as value,
    concat('no ', record, ' row has this key. Add it, or remove this row') as message
from needs
anti join ceidars_keys using (record, own_key)
where record in (select given.record from ceidars_keys as given)
union all by name
select
    'error' as severity,
    source_file,
    source_row,
    'CO, AB, DIS, FACID, DEV, PROID' as column_name,
    own_key as value,
    concat('this repeats row ', first(source_row) over same_key, '. Keep one of them') as message
from ceidars_keys
where record != 'EMS'
window same_key as (partition by record, own_key order by source_file, source_row)
qualify row_number() over same_key > 1
union all by name
select
    'error' as severity,
    min(source_file) as source_file,
    'CEIDARS permits need the PRO and EMS tables. Name both in one load' as message
from input_headers
where starts_with(layout, 'ceidars')
having count(*) > 0 and not (bool_or(layout = 'ceidars_pro') and bool_or(layout = 'ceidars_ems'))
union all by name
select
    'set_aside' as severity,
    count(*) as row_count,
    'CEIDARS processes with no TOG, ROG or VOC' as message
from ceidars_keys
where
    record = 'PRO'
    and own_key not in (
        select emitted.own_key from ceidars_keys as emitted
        where emitted.record = 'EMS'
    );
