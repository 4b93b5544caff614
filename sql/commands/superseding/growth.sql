select
    load_id,
    concat('scenario "', scenario, '"') as subject,
    concat_ws(
        ', ', year, nullif(place_named(gai, county_fips, ab, dis), ''),
        'industry group ' || industry_group, eic
    ) as item,
    printf('index %g', growth_index) as detail
from current_growth
