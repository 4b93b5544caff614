-- The rows that give ROG or VOC. ROG is part of TOG, and VOC is another name for much the same
-- part, so a process counts once: its TOG row takes the ROG, and without one the ROG is converted.
-- Needs: rog_tpy, pollutant, used_gal, emission_factor
create temp table rog_rows as
select
    source_file,
    source_row,
    year,
    gai,
    facility_id,
    facility_name,
    device_id,
    stack_id,
    process_id,
    sic,
    naics,
    eic,
    scc,
    equipment,
    solvent_group,
    solvent_name,
    solvent_as_written,
    equipment_as_written,
    chemical_fraction,
    measure,
    amount,
    measured_tpy,
    is_by_usage,
    evaporated_tpy,
    conversion,
    process_key
from placed
where measure != 'TOG';

create temp table tog_beside_rog as
select
    process_key,
    sum(measured_tpy) as tog_tpy
from tog_rows
semi join rog_rows using (process_key)
group by process_key;

create temp table rog_converted as
with solvent_fractions as (
    select
        solvent_group,
        min(rog_fraction) as rog_fraction
    from pairs
    group by solvent_group
    having min(rog_fraction) = max(rog_fraction)
),

judged as (
    select
        rog.*,
        rog.measure > min(rog.measure) over (partition by rog.process_key) as is_second,
        coalesce(pairs.rog_fraction, solvent_fractions.rog_fraction) as pair_fraction,
        -- A group that is nearly all exempt says little of a record that reports ROG.
        case
            when rog.chemical_fraction = 0 then 'their solvent is exempt, and yet they report ROG'
            when pair_fraction is null then 'their codes give no ROG fraction'
            when pair_fraction < 0.1 then 'their pair is all or nearly all exempt'
            when
                rog.chemical_fraction is null and pair_fraction < 0.99
                and rog.measured_tpy / pair_fraction > rog.evaporated_tpy
                then 'their pair''s fraction would give more TOG than the solvent weighs'
        end as doubt
    from classify_permits('rog_rows') as rog
    left join pairs
        on rog.found_equipment = pairs.equipment and rog.found_solvent_group = pairs.solvent_group
    left join solvent_fractions on rog.found_solvent_group = solvent_fractions.solvent_group
)

select
    *,
    is_second or process_key in (select given.process_key from tog_beside_rog as given)
        as is_covered,
    case
        when not is_degreasing and is_thinning(eic, scc) then 1
        when doubt is not null
            then coalesce($rog_fraction::double, case when is_degreasing then 1 end)
        else coalesce(chemical_fraction, pair_fraction)
    end as rog_fraction,
    case
        when is_degreasing and $rog_fraction::double is null and coalesce(chemical_fraction, 0) = 0
            then doubt
    end as assumed_since
from judged;

alter view staged rename to staged_tog;

create temp view staged as
with reported as (
    select
        process_key,
        least(share_of(sum(rog.measured_tpy), min(beside.tog_tpy)), 1) as rog_fraction
    from rog_converted as rog
    inner join tog_beside_rog as beside using (process_key)
    where not rog.is_second and rog.measured_tpy is not null
    group by process_key
)

select
    tog.* replace (
        case
            when tog.stated_rog_tpy is null
                then coalesce(tog.tog_tpy * reported.rog_fraction, tog.rog_tpy)
            else tog.rog_tpy
        end as rog_tpy,
        if(reported.rog_fraction is null, tog.derivation, tog.conversion) as derivation
    )
from staged_tog as tog
left join reported using (process_key)
union all by name
select
    *,
    case when measured_tpy = 0 then 0 else measured_tpy / rog_fraction end as tog_tpy,
    measured_tpy as rog_tpy,
    concat_ws(
        ', ', conversion,
        concat(
            case when is_by_usage then 'TOG = ' end, measure, ' / ' || rog_fraction,
            case when assumed_since is not null then ' (assumed)' end
        )
    ) as derivation
from rog_converted
where not is_covered;
