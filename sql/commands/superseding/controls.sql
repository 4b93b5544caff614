select
    load_id,
    concat('scenario "', scenario, '"') as subject,
    concat_ws(
        ', ', 'from ' || year, nullif(place_named(gai, county_fips, ab, dis), ''),
        equipment, solvent_group
    ) as item,
    concat_ws(', ', rule, printf('%g%%', 100 * control_efficiency)) as detail
from current_controls
