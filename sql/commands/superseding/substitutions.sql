select
    load_id,
    concat('scenario "', scenario, '"') as subject,
    concat_ws(
        ', ', 'from ' || year, nullif(place_named(gai, county_fips, ab, dis), ''),
        concat(from_eic, ' to ', coalesce(to_eic, 'no solvent'))
    ) as item,
    printf('%g%%', 100 * share) as detail
from current_substitutions
