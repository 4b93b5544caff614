insert into findings by name
select
    'info' as severity,
    concat(
        'Population for ', count(distinct county_fips), ' of the 58 counties, ',
        concat_ws(' to ', min(year), nullif(max(year), min(year))), '.'
    ) as message
from staged;
