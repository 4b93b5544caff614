-- CEIDARS tables must join. PRO and EMS are needed; FAC and DEV are checked where they are given.
-- Needs: ceidars_ems, ceidars_pro, ceidars_dev, ceidars_fac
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
