-- A row that cannot matter to degreasing or thinning never blocks a file: with a fault, it is set
-- aside. Nor does a cell of usage, in a row that reports its tons. This runs only after a fault.
create temp table refused_codes as
select
    source_file,
    source_row,
    bool_or(regexp_matches(header, '(?i)eic|comment') or column_name = 'eic') as has_bad_eic,
    bool_or(regexp_matches(header, '(?i)scc') or column_name = 'scc') as has_bad_scc,
    bool_or(regexp_matches(concat(header, column_name), '(?i)equip|solv')) as has_bad_words
from refused_cells
left join input_headers using (source_file, header)
group by source_file, source_row;

create temp table coded_rows as
with coded as (
    select
        source_file,
        source_row,
        eic,
        scc,
        equipment,
        solvent_group
    from permit_rows
    -- A CEIDARS row has its process's codes, and is judged with it below.
    anti join input_ceidars_ems using (source_file, source_row)
    union all by name
    select
        source_file,
        source_row,
        eic,
        scc
    from input_ceidars_pro
)

select
    source_file,
    source_row,
    is_degreasing or is_thinning(eic, scc) or coalesce(eic, scc) is null
    or coalesce(has_bad_eic, false) or coalesce(has_bad_scc and eic is null, false)
    -- Words that were not understood could name a degreaser, under any code of solvent use.
    or coalesce(has_bad_words and coalesce(eic[1] = '2', scc[1] = '4' or scc[:2] = '24'), false)
        as can_matter
from classify_permits('coded')
left join refused_codes using (source_file, source_row);

create temp table moot_rows as
with processes as (
    select
        *,
        bool_or(can_matter) over (partition by co, facility_id, device_id, process_id) as is_needed
    from input_ceidars_pro
    inner join coded_rows using (source_file, source_row)
),

moot as (
    select * from uncounted
    union all by name
    select * from coded_rows
    anti join input_ceidars_pro using (source_file, source_row)
    where not can_matter
    union all by name
    select * from processes
    where not is_needed
    union all by name
    select emitted.* from input_ceidars_ems as emitted
    semi join processes
        on
            emitted.co is not distinct from processes.co and not processes.is_needed
            and emitted.facility_id = processes.facility_id
            and emitted.device_id = processes.device_id
            and emitted.process_id = processes.process_id
    union all by name
    select *
    from (
        select * from input_ceidars_fac
        union all by name
        select * from input_ceidars_dev
    ) as listed
    where
        facility_id is not null
        and facility_id not in (
            select needed.facility_id from processes as needed
            where needed.is_needed and needed.facility_id is not null
        )
)

select distinct
    source_file,
    source_row
from moot;

create temp table excused as
with faults as (
    select * from refused_cells
    union all by name
    select
        source_file,
        source_row,
        column_name as header,
        value,
        message
    from findings
    where severity = 'error'
)

select * from faults
semi join moot_rows using (source_file, source_row);

delete from refused_cells
using excused
where
    refused_cells.source_file = excused.source_file
    and refused_cells.source_row = excused.source_row;

delete from findings
using excused
where findings.source_file = excused.source_file and findings.source_row = excused.source_row;

delete from refused_cells
using input_headers, input_permits
where
    refused_cells.source_file = input_headers.source_file
    and refused_cells.header = input_headers.header
    and input_headers.column_name in (
        'used_gal', 'disposed_gal', 'voc_lb_per_gal', 'tog_lb_per_gal', 'density_lb_per_gal',
        'usage_unit', 'usage_period', 'content_unit', 'operating_days'
    )
    and refused_cells.source_file = input_permits.source_file
    and refused_cells.source_row = input_permits.source_row
    and coalesce(
        input_permits.tog_tpy, input_permits.emissions, input_permits.rog_tpy,
        input_permits.throughput * input_permits.emission_factor
    ) is not null;

insert into findings by name
select
    'set_aside' as severity,
    count(distinct concat(source_file, ' ', source_row)) as row_count,
    concat(
        'not degreasing, and not stored because of a fault, such as in ',
        first(
            concat(source_file, ', row ', source_row, ', ' || header, ' "' || value || '"')
            order by source_file, source_row, value, header
        )
    ) as message
from excused
anti join uncounted using (source_file, source_row);

alter view staged rename to staged_with_faults;

create temp view staged as
select * from staged_with_faults
anti join excused using (source_file, source_row);
