-- The parts of a total, step by step and largest first. The other steps add up to the area step.
select
    year,
    step,
    part,
    tog_tpy,
    rog_tpy,
    detail,
    source,
    command
from explain_parts
order by list_position($steps, step) asc, abs(tog_tpy) desc, part asc, detail asc
