-- The rows to store: TOG as reported, or else converted from ROG.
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
