-- Degreasing that is more than twice a loaded reference, or less than half of it. A year that
-- covers only part of the reference's place is not judged.
-- Grain: reference.
-- Severity: warning
-- Remedy: See `solvent report references`. Check that the rules and the permits are loaded, and the
-- reference's unit and scope. CARB's TOG still holds TCA, so ours is far below it under the rules.
-- Needs: references
-- Interface: internal
with our_totals as (
    select * from reference_totals('inventory', 'reference_points')
)

select
    year,
    case when len(district_codes) = 1 then district_codes[1] end as dis,
    case when len(county_codes) = 1 then county_codes[1] end as county_fips,
    concat(
        scope, ' ', pollutant, ' in ', place, ' is ',
        case
            when season = 'summer' then printf('%,.3f tons a summer day', inventory_tpd)
            else printf('%,.1f tons', inventory_tpy)
        end,
        case when ratio < 1 then ', less than half' else ', more than twice' end, ' the ',
        case
            when season = 'summer' then printf('%,.3f', reference_tpd)
            else printf('%,.1f', reference_tpy)
        end,
        ' of ', name, ' (' || note || ')'
    ) as detail
from compare_references('our_totals')
where is_comparable and (ratio not between 0.5 and 2 or (ratio is null and inventory_tpd > 0))
