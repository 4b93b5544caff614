-- Each amount must be usable.
insert into findings by name
with judged as (
    select
        *,
        case
            when
                amount is not null and unit is null and header_unit is null
                and source_file in (
                    select source_file from input_headers
                    where column_name = 'unit'
                )
                then 'no unit'
            when amount is null and ends_with(unit, '/day') then 'daily throughput'
            when emissions is not null and tog_tpy is null and pollutant is null then 'unnamed'
            when unit != amount_unit and amount is not null then 'two units'
            when measured_tpy > 100000 then 'huge'
            when stated_rog_tpy > measured_tpy * 1.01 + 0.001 and is_by_usage is not true
                then 'ROG above TOG'
        end as fault
    from measured
),

faults (fault, column_name, message) as (
    values
    ('no unit', 'unit', 'the amount has no unit. Fill it in'),
    ('daily throughput', 'unit', 'throughput is for the whole year. Convert it, and its unit'),
    ('unnamed', 'pollutant', 'the emissions need a pollutant. Say TOG, ROG or VOC'),
    ('two units', 'unit', 'the amount''s header gives another unit. Keep one of the two'),
    ('huge', 'tog_tpy', 'this is over 100,000 tons a year, more than the state. Check the unit'),
    ('ROG above TOG', 'rog_tpy', 'ROG cannot exceed TOG. Correct one of them')
)

select
    'error' as severity,
    source_file,
    source_row,
    column_name,
    case fault
        when 'two units' then unit
        when 'huge' then coalesce(amount, throughput)::varchar
        when 'ROG above TOG' then rog_tpy::varchar
    end as value,
    message
from judged
inner join faults using (fault);
