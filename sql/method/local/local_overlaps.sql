-- Local estimates that cover the same cell, which a load refuses.
-- Grain: two local estimates, the later first.
-- Interface: internal
with covered as materialized (
    select
        *,
        row(load_id, source_file, source_row) as estimate
    from local_coverage
)

select
    later.load_id,
    later.source_file,
    later.source_row,
    earlier.load_id as other_load_id,
    concat(
        earlier.source_file, ', row ', earlier.source_row, ' (load ', earlier.load_id, ')'
    ) as other_estimate,
    min(concat(later.eic, ' in region ', later.gai, ' in ', later.year)) as cell
from covered as later
inner join covered as earlier using (year, gai, eic)
where later.estimate > earlier.estimate
group by all
