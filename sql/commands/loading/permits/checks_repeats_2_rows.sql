-- A process that is given twice.
-- When: exists (from suspects)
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
