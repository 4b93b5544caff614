-- A degreaser that reports only its solvents, as toxic compounds, emits those as TOG. Beside its
-- own process's total, a compound is never added.
-- Needs: pollutant
alter view placed rename to with_compounds;

create temp table compound_rows as
select
    source_file,
    source_row,
    year,
    gai,
    facility_id,
    eic,
    scc,
    equipment,
    solvent_group,
    pollutant,
    measured_tpy,
    process_key
from with_compounds
where pollutant not in ('TOG', 'ROG', 'VOC');

create temp table compounds as
with totals as (
    select
        year,
        gai,
        id_key(facility_id) as facility_key,
        process_key,
        measure
    from with_compounds
    where
        coalesce(pollutant, 'TOG') in ('TOG', 'ROG', 'VOC')
        and id_key(facility_id) in (select id_key(named.facility_id) from compound_rows as named)
),

processes as (
    select
        process_key,
        bool_or(measure = 'TOG') as has_tog
    from totals
    group by process_key
),

-- Toxics often come in a file of their own, which must not supersede a facility's totals.
loaded_before as (
    select distinct
        year,
        gai,
        id_key(facility_id) as facility_key
    from current_permits
    where
        not $replace and not contains(coalesce(derivation, ''), 'reported as ')
        and id_key(facility_id) in (select id_key(named.facility_id) from compound_rows as named)
    except
    select
        year,
        gai,
        facility_key
    from totals
)

select
    named.source_file,
    named.source_row,
    named.pollutant,
    named.measured_tpy,
    solvents.rog_fraction,
    case when named.found_solvent_group is null then solvents.solvent_group end as solvent_group,
    case
        when not named.is_degreasing then 'not degreasing'
        when processes.has_tog then 'in TOG'
        when not processes.has_tog then 'beside ROG'
        when loaded_before.year is not null then 'loaded before'
        else 'counted'
    end as outcome
from classify_permits('compound_rows') as named
inner join known_solvents as solvents on named.pollutant = solvents.solvent
left join processes using (process_key)
left join loaded_before
    on
        named.year = loaded_before.year and named.gai = loaded_before.gai
        and id_key(named.facility_id) = loaded_before.facility_key;

insert into uncounted by name
select
    source_file,
    source_row
from compounds
where outcome != 'counted';

create temp view placed as
select
    given.* replace (
        if(compounds.outcome is null, given.measure, 'TOG') as measure,
        coalesce(given.solvent_group, compounds.solvent_group) as solvent_group,
        coalesce(compounds.pollutant, given.solvent_name) as solvent_name,
        if(
            compounds.outcome is null, given.stated_rog_tpy,
            given.measured_tpy * compounds.rog_fraction
        ) as stated_rog_tpy,
        nullif(concat_ws(', ', given.conversion, 'reported as ' || compounds.pollutant), '')
            as conversion,
        if(
            compounds.outcome is null, given.process_key,
            hash(given.process_key, compounds.pollutant)
        ) as process_key
    )
from with_compounds as given
left join compounds using (source_file, source_row)
where coalesce(compounds.outcome, 'counted') = 'counted';

insert into findings by name
select
    case
        when outcome = 'counted' then 'warning'
        else 'set_aside'
    end as severity,
    count(*) as row_count,
    case outcome
        when 'counted'
            then printf(
                '%,d of the records are solvents reported as compounds, with no TOG, ROG or VOC '
                || 'for their process. Their %,.2f tons were taken as TOG: %s',
                count(*), coalesce(sum(measured_tpy), 0),
                string_agg(distinct pollutant, '; ' order by pollutant)
            )
        when 'not degreasing' then 'compounds of processes that are not degreasing'
        when 'loaded before'
            then
                'compounds of facilities whose totals an earlier load holds (to count those of '
                || 'a process that has no total, name both files in one load)'
        else 'compounds beside their own process''s total'
    end as message
from compounds
group by outcome
union all by name
select
    'warning' as severity,
    source_file,
    min(source_row) as source_row,
    printf(
        '%,.2f tons of exempt compounds (%s) were not added to the ROG or VOC of their processes, '
        || 'which leaves them out. Give TOG for those processes to count them',
        sum(measured_tpy), string_agg(distinct pollutant, '; ' order by pollutant)
    ) as message
from compounds
where outcome = 'beside ROG' and rog_fraction = 0 and measured_tpy > 0
group by source_file;
