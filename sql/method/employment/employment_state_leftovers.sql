-- Each cell that is withheld with no size flag, beside what the batch says of its code, where the
-- state counts the code's establishments. Those in no reported or such withheld cell are omitted:
-- in cells that the Census leaves out, or in counties that were not loaded.
-- Grain: area, code.
-- Interface: internal
with cells as (
    select
        areas.batch_id,
        areas.area_id,
        loaded.code,
        loaded.employees,
        loaded.establishments,
        areas.area_type = 'state' as is_state,
        not is_state and loaded.employees is not null as is_reported,
        not is_state and loaded.employees is null and flags.size_flag is null
        and loaded.establishments > 0 as is_withheld
    from loaded_employment as loaded
    inner join refilled_areas as areas using (load_id, year, classification, area_fips)
    left join seed_size_flags as flags using (size_flag)
),

by_code as (
    select
        batch_id,
        code,
        max(area_id) filter (where is_state) as state_area_id,
        max(establishments) filter (where is_state) as in_state,
        exact_sum(case when is_reported then employees else 0 end) as reported_employees,
        coalesce(exact_sum(case when is_reported then establishments end), 0) as in_reported,
        exact_sum(case when is_withheld then establishments end) as in_withheld,
        greatest(in_state - in_reported - in_withheld, 0) as in_omitted
    from cells
    group by batch_id, code
)

select
    cells.area_id,
    cells.code,
    by_code.state_area_id,
    by_code.reported_employees,
    by_code.in_withheld / (by_code.in_withheld + by_code.in_omitted) as withheld_part,
    -- If they are the size of the reported ones. Null where none is reported.
    by_code.in_omitted * by_code.reported_employees / nullif(by_code.in_reported, 0)
        as omitted_employees
from cells
inner join by_code using (batch_id, code)
where cells.is_withheld and by_code.in_state is not null
