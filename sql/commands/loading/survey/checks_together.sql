-- Rows must agree within a facility and a survey, and supply what others leave to be averaged.

-- What must agree across the rows of one facility.
insert into findings by name
with cells as (
    select
        *,
        unnest(['mig', 'ozone_region', 'employees']) as column_name,
        unnest([mig, ozone_region::varchar, printf('%.10g', employees)]) as cell
    from staged
)

select
    'error' as severity,
    source_file,
    source_row,
    column_name,
    cell as value,
    concat(
        'facility ', facility_id, ' has ', first(cell) over same_facility, ' in row ',
        first(source_row) over same_facility,
        nullif(' of ' || first(source_file) over same_facility, ' of ' || source_file),
        '. Make them agree, or give each facility its own id'
    ) as message
from cells
where cell is not null and facility_id is not null
window
    same_facility as (
        partition by year, id_key(facility_id), column_name order by source_file, source_row
    )
qualify cell != first(cell) over same_facility;

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'is_synthetic' as column_name,
    'yes' as value,
    'made-up and real answers cannot share a survey. Remove the made-up rows' as message
from staged
qualify
    is_synthetic
    and not bool_and(is_synthetic) over (partition by year)
    and row_number() over (partition by year, is_synthetic order by source_file, source_row) = 1;

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'solvent_code' as column_name,
    solvent_code as value,
    concat(
        'this solvent has no default, and no other row gives both its density and TOG content to ',
        'average. Fill in density_lb_per_gal and tog_fraction from its safety data sheet'
    ) as message
from apply_survey_rules('staged')
where ef is null;
