-- What the intervals allow for, or why there are none.
select note
from snapshot_notes
where topic = 'uncertainty'
order by position
