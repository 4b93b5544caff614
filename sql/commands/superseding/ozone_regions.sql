select
    load_id,
    concat(county, ' in ', year) as subject
from current_ozone_regions
inner join seed_counties using (county_fips)
