-- Each step's total and its $most largest parts, with the smaller ones as one row.
with ranked as (
    select
        *,
        row_number() over (partition by step order by abs(tog_tpy) desc, part asc, detail asc)
            as position,
        count(*) over (partition by step) as parts,
        position <= $most or parts = $most + 1 as is_shown,
        (sum(exact(tog_tpy)) over (partition by step))::double as step_tog_tpy,
        (sum(exact(rog_tpy)) over (partition by step))::double as step_rog_tpy
    from explain_parts
)

select
    list_position($steps, step) as step_number,
    step,
    step_tog_tpy,
    step_rog_tpy,
    case when is_shown then part else format('{:,} others', parts - $most) end as part,
    case when is_shown then detail end as detail,
    case when is_shown then source end as source,
    case when is_shown then command end as command,
    least(position, $most + 1) as place,
    exact_sum(tog_tpy) as tog_tpy,
    exact_sum(rog_tpy) as rog_tpy
from ranked
group by all
order by step_number, place
