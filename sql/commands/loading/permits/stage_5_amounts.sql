-- Each row's amount in short tons a year, and the pollutant that it measures.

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
    to_tpy(rog_tpy, coalesce(rog_tpy_unit, amount_unit)) as stated_rog_tpy,
    case
        when arithmetic is not null then arithmetic
        when amount is null then 'from throughput'
        when amount_unit != 'ton/yr' then 'from ' || amount_unit
    end as conversion
from amounts;
