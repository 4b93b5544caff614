create temp view staged as
select * rename (county as county_fips)
from input_plain;
