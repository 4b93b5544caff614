-- Cells that cannot be estimated, that hold less than their children, or that may hide a figure.
create temp table load_cells as
select
    loaded.*,
    areas.area_type,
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
        count(*), ' of the cells have establishments but no employees, and the file has no flags. ',
        'Before 2017 a withheld cell prints 0, so employment is probably low. Add EMP_F or empflag'
    ) as message
from load_cells
where
    program = 'cbp' and year < 2017 and employees = 0 and establishments > 0
    and source_file not in (
        select input_headers.source_file from input_headers
        where input_headers.column_name in ('size_flag', 'noise_flag')
    )
group by source_file;
