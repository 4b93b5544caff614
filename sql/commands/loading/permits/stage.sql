-- Brings every permit layout to one shape: a region, a process, and TOG in short tons a year.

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
    emitted.unit,
    processes.throughput,
    -- EMFACT already allows for control; UEMFACT does not.
    coalesce(emitted.controlled_factor, emitted.emission_factor) as emission_factor,
    if(emitted.controlled_factor is null, emitted.control_efficiency, 0) as control_efficiency
from input_ceidars_ems as emitted
inner join processes using (co, air_basin, district, facility_id, device_id, process_id)
left join facilities using (co, air_basin, district, facility_id);

create temp view permit_rows as
select * from input_permits
union all by name
select * from ceidars_rows;

-- A file has few distinct places, so each is resolved once.
create temp table places as
with given as (
    select distinct
        gai,
        co,
        county,
        air_basin,
        district
    from permit_rows
),

sizes as (
    select
        gai,
        arg_max(share, year) as share
    from seed_region_shares
    group by gai
)

select
    given.*,
    first(regions.gai order by sizes.share desc) as found_gai,
    count(regions.gai) as candidates
from given
left join regions
    on
        regions.gai = coalesce(given.gai, regions.gai)
        and regions.county_fips = coalesce(given.co, regions.county_fips)
        and regions.county_fips = coalesce(given.county, regions.county_fips)
        and regions.ab = coalesce(given.air_basin, regions.ab)
        and regions.dis = coalesce(given.district, regions.dis)
        and coalesce(given.gai::varchar, given.co, given.county) is not null
        and (not regions.is_offshore or given.gai is not null or given.air_basin is not null)
left join sizes on regions.gai = sizes.gai
group by all;

-- Reported tons come first; throughput stands in only where there are none.
create temp view measured as
with amounts as (
    select
        *,
        coalesce(tog_tpy, emissions, rog_tpy) as amount,
        case
            when tog_tpy is not null then tog_tpy_unit
            when emissions is not null then emissions_unit
            else rog_tpy_unit
        end as header_unit,
        coalesce(header_unit, unit, 'ton/yr') as amount_unit,
        case
            when tog_tpy is null and emissions is null and rog_tpy is not null then 'ROG'
            else coalesce(pollutant, 'TOG')
        end as measure
    from permit_rows
)

select
    *,
    coalesce(
        case when amount_unit = 'ton/yr' then amount else to_tpy(amount, amount_unit) end,
        pounds_to_tons(throughput * emission_factor * (1 - coalesce(control_efficiency, 0)))
    ) as measured_tpy,
    case
        when amount is null then 'from throughput'
        when amount_unit != 'ton/yr' then 'from ' || amount_unit
    end as conversion
from amounts;

create temp view placed as
select
    measured.* replace (places.found_gai as gai),
    measured.gai as given_gai,
    places.candidates,
    -- Without a process id, only its codes tell one process of a device from another.
    hash(
        measured.year, places.found_gai, id_key(measured.facility_id), id_key(measured.device_id),
        id_key(measured.stack_id), id_key(measured.process_id),
        case when measured.process_id is null then hash(eic, scc, equipment, solvent_group) end
    ) as process_key
from measured
inner join places
    on
        measured.gai is not distinct from places.gai
        and measured.co is not distinct from places.co
        and measured.county is not distinct from places.county
        and measured.air_basin is not distinct from places.air_basin
        and measured.district is not distinct from places.district;

create temp table rog_rows as
select * from placed
where measure != 'TOG';

-- Not "= 'TOG'", for which DuckDB expects few rows and then joins on one thread.
create temp view tog_rows as
select * from placed
where measure not in ('ROG', 'VOC');

-- ROG is part of TOG, and VOC is another name for much the same part: a process counts once.
create temp table rog_converted as
with solvent_fractions as (
    select
        solvent_group,
        min(rog_fraction) as rog_fraction
    from pairs
    group by solvent_group
    having min(rog_fraction) = max(rog_fraction)
)

select
    rog.*,
    rog.process_key in (select process_key from tog_rows semi join rog_rows using (process_key))
    or rog.measure > min(rog.measure) over (partition by rog.process_key) as is_covered,
    coalesce(pairs.rog_fraction, solvent_fractions.rog_fraction) as seeded_fraction,
    -- A group that is nearly all exempt says little of a record that reports ROG: MEK is a ketone.
    case
        when seeded_fraction = 0 or seeded_fraction >= 0.1 then seeded_fraction
        else $rog_fraction::double
    end as rog_fraction
from classify_permits('rog_rows') as rog
left join pairs
    on rog.found_equipment = pairs.equipment and rog.found_solvent_group = pairs.solvent_group
left join solvent_fractions on rog.found_solvent_group = solvent_fractions.solvent_group;

create temp view staged as
select
    * exclude (tog_tpy),
    measured_tpy as tog_tpy,
    conversion as derivation
from tog_rows
union all by name
select
    * exclude (tog_tpy),
    case when measured_tpy = 0 then 0 else measured_tpy / nullif(rog_fraction, 0) end as tog_tpy,
    concat_ws(', ', conversion, concat(measure, ' / ', rog_fraction)) as derivation
from rog_converted
where not is_covered;
