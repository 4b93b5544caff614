-- {% include 'loading/pair_names.sql' %}

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    case
        when place_named(gai, county_fips, ab, dis) = ''
            then 'the row names no place. Give a gai, county, air_basin or district'
        when tog_tpy is not null and rog_tpy is not null
            then
                'the row gives both tog_tpy and rog_tpy. Keep one: the other follows from the '
                || 'ROG fraction of each pair'
        when tog_tpy is null and rog_tpy is null
            then 'the row has no tons. Give tog_tpy or rog_tpy; 0 means that nothing is emitted'
    end as message
from staged
where message is not null;
