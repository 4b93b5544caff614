with removals as (
    select
        rule_id,
        year,
        sum(gross_tog_tpy * removed_share) as tons
    from rule_removals
    where year = (select max(inventory_years.year) from inventory_years)
    group by rule_id, year
)

select
    load_id,
    concat('rule "', rule, '"', ' of scenario "' || scenario || '"') as subject,
    concat_ws(
        ', ', 'from ' || start_date, nullif(place_named(gai, county_fips, ab, dis), ''),
        equipment, solvent_group, usage, 'industry group ' || industry_group
    ) as item,
    concat(scenario, '|', lower(rule), '|', item) as row_key,
    coalesce(printf('%.4g g/L', voc_limit_g_per_l), printf('%g%%', 100 * control_efficiency))
        as detail,
    removals.tons,
    'TOG removed in ' || removals.year as measure
from rule_book
left join removals using (rule_id)
