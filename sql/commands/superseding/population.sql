select
    load_id,
    concat(county, ' in ', year) as subject
from current_population
inner join seed_counties using (county_fips)
