-- The CEIDARS tables, joined.
-- Needs: ceidars_ems
create temp view ceidars_rows as
with processes as (
    select distinct on (co, air_basin, district, facility_id, device_id, process_id) *
    from input_ceidars_pro
),

facilities as (
    select distinct on (co, air_basin, district, facility_id) * from input_ceidars_fac
)

select
    emitted.source_file,
    emitted.source_row,
    emitted.year,
    emitted.co,
    emitted.air_basin,
    emitted.district,
    emitted.facility_id,
    facilities.facility_name,
    emitted.device_id,
    emitted.process_id,
    if(
        coalesce(processes.sic, processes.naics) is null, facilities.sic, processes.sic
    ) as sic,
    coalesce(processes.naics, facilities.naics) as naics,
    processes.eic,
    processes.scc,
    emitted.pollutant,
    emitted.emissions,
    -- CEIDARS keeps toxics in pounds.
    coalesce(emitted.unit, if(emitted.pollutant in ('TOG', 'ROG', 'VOC'), 'ton/yr', 'lb/yr'))
        as unit,
    processes.throughput,
    -- EMFACT already allows for control; UEMFACT does not.
    coalesce(emitted.controlled_factor, emitted.emission_factor) as emission_factor,
    if(emitted.controlled_factor is null, emitted.control_efficiency, 0) as control_efficiency
from input_ceidars_ems as emitted
inner join processes using (co, air_basin, district, facility_id, device_id, process_id)
left join facilities using (co, air_basin, district, facility_id);

alter view permit_rows rename to without_ceidars;

create temp view permit_rows as
select * from without_ceidars
union all by name
select * from ceidars_rows;
