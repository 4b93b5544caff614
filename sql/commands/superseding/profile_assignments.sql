select
    load_id,
    concat_ws(
        ', ', 'the ' || step || ' profile', method, category, eic, equipment, solvent_group,
        nullif(place_named(gai, county_fips, ab, dis), '')
    ) as subject
from current_profile_assignments
