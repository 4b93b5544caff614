insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'mig' as column_name,
    mig as value,
    'only groups 1 to 7 are weighted by a frame. Remove the row' as message
from staged
where not is_stratified(mig);
