-- Only the records that this load can reach, since there may be a million others.
-- When: shares_a_year($load_id)
with loaded as (
    select distinct
        year,
        dis,
        id_key(facility_id) as facility_key
    from loaded_permits
    inner join seed_regions using (gai)
    where load_id = $load_id
),

reached as (
    select
        permit_records.*,
        regions.county
    from permit_records
    inner join regions using (gai)
    semi join loaded
        on
            permit_records.year = loaded.year and regions.dis = loaded.dis
            and if($replace, '', id_key(permit_records.facility_id))
            = if($replace, '', loaded.facility_key)
    where permit_records.route != 'not_degreasing'
),

keyed as (
    select
        *,
        concat(
            year, '|', gai, '|', id_key(facility_id), '|', id_key(device_id), '|',
            id_key(stack_id), '|', id_key(process_id)
        ) as ids
    from reached
)

select
    load_id,
    concat('facility ', facility_id, ' ' || facility_name, ' in ', county) as subject,
    concat_ws(
        ', ', 'device ' || device_id, 'stack ' || stack_id, 'process ' || process_id,
        coalesce(eic, scc), equipment, solvent_group
    ) as item,
    concat_ws('|', ids, equipment, solvent_group) as row_key,
    if(coalesce(device_id, process_id) is null, null, ids) as slot,
    point_tog_tpy as tons,
    concat('TOG in ', year) as measure
from keyed
