-- What a change would leave broken: later loads that name a pair which is gone, and local estimates
-- that overlap. It runs after pairs are loaded or unloaded.
with named as (
    select distinct
        load_id,
        concat(equipment, ' with ', solvent_group) as code
    from (
        select * from loaded_factors
        union all by name
        select * from loaded_local_estimates
        where equipment is not null and solvent_group is not null
    ) as with_pairs
    union
    select distinct
        load_id,
        solvent_group as code
    from (
        select * from loaded_permits
        union all by name
        select * from loaded_rules
        union all by name
        select * from loaded_controls
        union all by name
        select * from loaded_local_estimates
        union all by name
        select * from loaded_code_mappings
        union all by name
        select * from loaded_survey_groupings
        union all by name
        select * from loaded_profile_assignments
    ) as with_solvents
    union
    select distinct
        load_id,
        solvent_code as code
    from loaded_survey
    union
    select
        load_id,
        eic as code
    from loaded_growth
    union
    select
        load_id,
        unnest([from_eic, to_eic]) as code
    from loaded_substitutions
),

known as (
    select unnest([eic, solvent_group, concat(equipment, ' with ', solvent_group)]) as code
    from pairs
    union
    select solvent_code as code from survey_solvents
)

select
    concat(
        'load ', load_id, ' (', kind, ', ', file_name, ') names ',
        string_agg(code, ' and ' order by code)
    ) as need
from named
inner join active_loads using (load_id)
anti join known using (code)
where code is not null
group by load_id, kind, file_name
union all
select
    concat(
        'the local estimate in ', source_file, ', row ', source_row, ' (load ', load_id,
        ') would overlap ', other_estimate
    ) as need
from local_overlaps
order by need
