-- Each row must be a whole answer, or a non-user's.

-- These may be blank on a non-user's row, but a file without them would be all non-users.
create temp table absent_columns as
select
    files.source_file,
    needed.column_name
from (select distinct input_headers.source_file from input_headers) as files
cross join (
    values ('usage'), ('solvent_code'), ('equipment_code'), ('used_gal'), ('disposed_gal')
) as needed (column_name)
except
select
    source_file,
    column_name
from input_headers;

insert into findings by name
select
    'error' as severity,
    source_file,
    column_name,
    'the file has no such column. Add it, or name yours with --mapping' as message
from absent_columns;

insert into findings by name
with answers as (
    select
        staged.*,
        solvents.solvent,
        solvents.is_never_vapor and codes.equipment = 'vapor_degreasing' as is_impossible
    from staged
    anti join absent_columns using (source_file)
    left join survey_solvents as solvents using (solvent_code)
    left join seed_equipment_codes as codes using (equipment_code)
),

faults as (
    select
        source_file,
        source_row,
        unnest([
            case
                when solvent_code is null and (used_gal > 0 or equipment_code is not null)
                    then [
                        'solvent_code', '',
                        'the row has equipment or gallons but no solvent. Name the solvent, or '
                        || 'clear them for a non-user'
                    ]
            end,
            case
                when solvent_code is not null and usage is null
                    then ['usage', '', 'a solvent needs its usage: manufacturing or maintenance']
            end,
            case
                when solvent_code is not null and equipment_code is null
                    then ['equipment_code', '', 'a solvent needs its equipment. Fill it in']
            end,
            case
                when solvent_code is not null and used_gal is null
                    then ['used_gal', '', 'a solvent needs the gallons used. Fill them in']
            end,
            case
                when ozone_region is null and is_stratified(industry_group)
                    then ['ozone_region', '', 'groups 1 to 7 are weighted by region. Fill it in']
            end,
            case
                when
                    usage = 'manufacturing' and not is_stratified(industry_group)
                    and equipment_code is distinct from 'GCE'
                    then [
                        'usage', usage,
                        'group ' || industry_group || ' has only maintenance use. Correct the '
                        || 'usage or the group'
                    ]
            end,
            case
                when disposed_gal > used_gal or (disposed_gal > 0 and solvent_code is null)
                    then [
                        'disposed_gal', printf('%.10g', disposed_gal),
                        printf('this is more than the %.10g gallons used. ', coalesce(used_gal, 0))
                        || 'Correct one of them'
                    ]
            end,
            case
                when is_impossible
                    then [
                        'equipment_code', equipment_code,
                        solvent || ' (' || solvent_code || ') is not used in vapor degreasers. A '
                        || 'tank that is heated but does not boil is BCC or CCC; if it does boil, '
                        || 'check the solvent, or code it as 299'
                    ]
            end
        ]) as fault
    from answers
)

select
    'error' as severity,
    source_file,
    source_row,
    fault[1] as column_name,
    fault[2] as value,
    fault[3] as message
from faults
where fault is not null;
