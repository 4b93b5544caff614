-- Keeps the open snapshot as one side of a diff: 0 is before and 1 is after.
-- {% for part in parts %}
create temp table if not exists diff_{{ part }} as
select
    0 as side,
    *
from snapshot_{{ part }}
where false;

insert into diff_{{ part }}
select
    $side_number as side,
    *
from snapshot_{{ part }};
-- {% endfor %}
