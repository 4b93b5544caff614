select
    load_id,
    concat(county, ' in ', year) as subject,
    concat('region ', gai) as item
from current_population_shares
inner join seed_counties using (county_fips)
