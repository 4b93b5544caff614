-- Each amount must be usable, and ROG must convert to TOG and count once.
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
