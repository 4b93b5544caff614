-- Monthly values stand in for an annual one that is blank or zero, and must otherwise add up to it.
-- Needs: jan_value
create temp table with_months as
select
    source_file,
    source_row,
    eic,
    scc,
    null::varchar as equipment,
    null::varchar as solvent_group,
    emissions,
    months,
    months_tpy,
    is_by_month
from ff10_rows
where months_tpy != 0;

insert into findings by name
with judged as (
    select
        *,
        case
            when list_min(months) < 0 then 'negative'
            when is_by_month and list_count(months) < 12 then 'part of a year'
            when is_by_month then 'summed'
            when abs(months_tpy - emissions) > 0.01 * emissions + 0.001 then 'at odds'
        end as fault
    from classify_permits('with_months')
    where is_degreasing or is_thinning(eic, scc)
)

select
    if(fault = 'negative', 'error', 'warning') as severity,
    'monthly values' as topic,
    source_file,
    min(source_row) as source_row,
    case fault
        when 'negative' then 'a monthly value is negative. Correct it'
        when 'at odds'
            then printf(
                'the monthly values of %,d of the records add up to %,.2f tons, and their annual '
                || 'values to %,.2f. The annual ones were used',
                count(*), sum(months_tpy), sum(emissions)
            )
        else printf(
            '%,d of the records have no annual value, so their monthly ones were added up: %,.2f '
            || 'tons%s',
            count(*), sum(months_tpy), if(fault = 'summed', '', ', with blank months as none')
        )
    end as message
from judged
where fault is not null
group by source_file, fault;
