-- Cells that cannot be estimated, that hold less than their children, or that may hide a figure.
create temp table load_cells as
select
    loaded.*,
    areas.batch_id,
    areas.area_type,
    areas.is_statewide,
    cells.parent_path,
    cells.path,
    cells.in_children
from employment_cells as cells
inner join employment_areas as areas using (year, area_id)
inner join loaded_employment as loaded using (load_id, year, classification, area_fips, code)
where areas.load_id = $load_id;

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    code as value,
    'its employees are withheld, and there is no size flag, broader code or count of '
    || 'establishments to estimate them from. Add one, or remove the row' as message
from load_cells
where
    employees is null and parent_path is null and establishments is null and in_children = 0
    and coalesce(size_flag, '') not in (select seed_size_flags.size_flag from seed_size_flags);

-- The publishers' noise and rounding stay well inside this margin.
insert into findings by name
select
    case when program = 'plain' then 'error' else 'warning' end as severity,
    'children' as topic,
    source_file,
    source_row,
    code as value,
    printf(
        'this code has %,.0f employees, but the codes within it have %,.0f. A broader code must '
        || 'include them: correct it, or remove its row',
        employees, in_children
    ) as message
from load_cells
where in_children > 1.1 * employees + case when program = 'plain' then 0 else 20 end;

insert into findings by name
select
    'warning' as severity,
    'unflagged' as topic,
    source_file,
    concat(
        format('{:,}', count(*)), ' of the cells have establishments but no employees, and the ',
        'file has no flags. They were taken as withheld, and filled by their establishments, ',
        'which can misplace a large employer. ',
        case program
            when 'cbp' then 'Add EMP_F or empflag'
            when 'qcew' then 'Add disclosure_code'
            else 'Where the zero is true, leave establishments blank'
        end
    ) as message
from staged
where is_unflagged_zero
group by source_file, program;

-- Under 1 cell in 1,000 is a true zero in California's files for 2018 to 2021.
insert into findings by name
select
    'warning' as severity,
    'unflagged' as topic,
    source_file,
    concat(
        format('{:,}', count_if(employees = 0 and establishments > 0)), ' of the cells have ',
        'establishments but no employees. From 2018 the Census withholds no cell, so they were ',
        'taken as true zeros. If they are withheld, check the year, or add EMP_F or empflag'
    ) as message
from staged
anti join flagged_files using (source_file)
where program = 'cbp' and year >= 2018 and area_fips <> '06000'
group by source_file
having count_if(employees = 0 and establishments > 0) > 0.02 * count(*);
