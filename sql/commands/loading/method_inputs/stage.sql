create temp view staged as
select
    * exclude (item, process) rename (county as county_fips),
    regexp_replace(lower(item), '[ -]+', '_', 'g') as item,
    regexp_replace(lower(process), '[ -]+', '_', 'g') as process
from input_plain;
