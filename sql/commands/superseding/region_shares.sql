select
    load_id,
    concat(county, ' in ', year) as subject,
    concat('region ', gai, ', industry group ' || industry_group) as item
from current_region_shares
inner join seed_counties using (county_fips)
