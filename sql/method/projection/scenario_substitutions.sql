-- Each scenario's solvent substitutions. A null place is any; a null to_eic is no solvent.
-- Grain: scenario, start year, place, pair left, pair taken up.
-- Units: share is all of the pair's gallons that have gone this way by the year.
-- Interface: public
with all_rows as (
    select * from seed_substitutions
    union all by name
    select
        *,
        concat(source_file, ', row ', source_row) as source
    from current_substitutions
)

select
    scenario,
    year,
    dis,
    from_eic,
    to_eic,
    share,
    load_id,
    source,
    gai,
    county_fips,
    ab,
    coalesce(is_any_equipment, false) as is_any_equipment
from all_rows
