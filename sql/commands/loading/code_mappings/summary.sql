-- A record that was set aside needed neither TOG nor an industry. Now it may need both.
insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    concat(
        'the mapping makes this permit of load ', load_id, ' degreasing, but it has no ',
        if(point_tog_tpy is null, 'TOG', 'industry'), '. Unload it, load the mapping, and load ',
        'the permits again'
    ) as message
from permit_records
where route != 'not_degreasing' and (point_tog_tpy is null or coalesce(sic, naics) is null);
