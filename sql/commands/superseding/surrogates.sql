select distinct
    load_id,
    concat(surrogate, ' on ', grid, ' in ', county) as subject
from current_surrogates
inner join seed_counties using (county_fips)
