-- A place in words, which is also its key in place_regions. It is empty where nothing is named.
-- Interface: internal
create or replace macro place_named(gai, county_fips, ab, dis) as
concat_ws(', ', 'region ' || gai, 'county ' || county_fips, 'air basin ' || ab, 'district ' || dis)
