create temp view staged as
select * rename (county as county_fips, air_basin as ab, district as dis)
from input_plain;
