-- ROG must count once, and what its conversion to TOG assumed must be said.
-- Needs: rog_tpy, pollutant, used_gal, emission_factor

-- TOG rows of the devices that have ROG rows too.
create temp table tog_of_rog_devices as
select
    source_row,
    year,
    gai,
    facility_id,
    device_id,
    pollutant,
    measured_tpy,
    process_key
from tog_rows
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
where is_degreasing and not is_covered and measured_tpy > 0 and rog_fraction <= 0.5;

insert into findings by name
select
    'warning' as severity,
    'no ROG fraction' as topic,
    source_file,
    min(source_row) as source_row,
    printf(
        'TOG is taken to equal ROG in %,d of the records, with %,.2f tons, since %s. If they hold '
        || 'exempt solvent too, give their TOG, or pass --rog-fraction',
        count(*), sum(measured_tpy), assumed_since
    ) as message
from rog_converted
where is_degreasing and not is_covered and measured_tpy > 0 and assumed_since is not null
group by source_file, assumed_since;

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
            'The two are never summed: the process counts once, and keeps its ROG'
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
