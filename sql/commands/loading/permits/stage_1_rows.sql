-- The plain layout's rows. A later step runs only if the file has what it needs, and then puts a
-- view of its own in the place of permit_rows, placed or staged.
create temp view permit_rows as
select
    *,
    false as is_by_usage,
    null::varchar as arithmetic,
    null::double as evaporated_tpy,
    -- What tells apart two rows of one process.
    null::varchar as process_part,
    null::varchar as solvent_name,
    null::integer as chemical_fraction,
    false as is_new_chemical,
    null::double as usual_lb_per_gal
from input_permits;

-- Rows that are left out for a reason of their own, so that no fault in them matters.
create temp table uncounted (source_file varchar, source_row bigint);
