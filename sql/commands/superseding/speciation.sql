select distinct
    load_id,
    'the model species' as subject,
    concat_ws(
        ', ', coalesce('code ' || code, 'every code'), pollutant,
        nullif(place_named(gai, county_fips, ab, dis), '')
    ) as item
from current_speciation
