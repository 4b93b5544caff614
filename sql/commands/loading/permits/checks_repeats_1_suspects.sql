-- The hash finds the few rows that may repeat; the columns themselves then decide.
create temp table suspects as
select process_key
from placed
group by process_key
having count(*) > 1;
