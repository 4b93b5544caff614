-- A materialised table that no longer agrees with its inputs, as after an edit by hand.
-- Severity: error
-- Remedy: Run `solvent build`, which refills it.

-- Rows are matched on every column but the measures, whose last bits may differ between machines.
with both_sides as (
    select
        *,
        1 as audit_side
    from {{ table }}
    -- {% if is_by_year %}
    where is_refilled(year)
    -- {% endif %}
    union all by name
    select
        *,
        -1 as audit_side
    from (
        {{ definition }}
    )
),

differing as (
    select 1 as found
    from both_sides
    group by {{ keys }}
    having
        sum(audit_side) != 0
        -- {% for measure in measures %}
        or sum(case when {{ measure }} is null then audit_side end) != 0
        or abs(sum(audit_side * {{ measure }})) > 1e-9 * (1 + min(abs({{ measure }})))
        -- {% endfor %}
)

select concat('{{ table }} disagrees with its inputs') as detail
from differing
having count(*) > 0
