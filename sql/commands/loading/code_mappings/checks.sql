insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'eic or scc' as column_name,
    'a row maps one code. Give an EIC or an SCC, not both or neither' as message
from staged
where (eic is null) = (scc is null);
