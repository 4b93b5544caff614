-- The parts of a total of area tons: gross by industry group, then what each rule, facility and
-- local estimate does to it. In a projection they are the base year's.
create or replace temp table explain_parts as
with jobs as (
    select
        industry_group,
        exact_sum(county_employees * region_share) as employees,
        share_of(exact_sum(filled_employees * region_share), employees) as filled_share,
        coalesce(
            max(basis) filter (basis in ('carried', 'reconstructed')),
            case when filled_share > 0 then format('{:.1f}% filled', 100 * filled_share) end,
            'reported'
        ) as basis
    from snapshot_employment
    where gai in (select explain_cells.gai from explain_cells) and county_employees > 0
    group by industry_group
),

taken as (
    select
        gai,
        target,
        exact_sum(taken_tpy) as tog_tpy,
        exact_sum(taken_tpy * rog_fraction) as rog_tpy
    from explain_passes
    group by gai, target
),

shared as (
    select
        taken.*,
        permits.facility_id,
        permits.facility_name,
        permits.load_id,
        case
            when permits.gai is null then 1
            else share_of(permits.point_tog_tpy, demand.point_tog_tpy)
        end as share
    from taken
    left join explain_permits as permits using (gai, target)
    left join snapshot_demand as demand using (gai, target)
    where taken.tog_tpy != 0
),

parts as (
    select
        'gross' as step,
        'group ' || gross.industry_group as part,
        exact_sum(gross.gross_tog_tpy) as tog_tpy,
        exact_sum(gross.gross_tog_tpy * cells.rog_fraction) as rog_tpy,
        format('{}: {:,.0f} employed, {}', industries.description, jobs.employees, jobs.basis)
            as detail
    from explain_cells as cells
    inner join snapshot_gross as gross using (gai, eic)
    inner join jobs using (industry_group)
    left join seed_industry_groups as industries using (industry_group)
    group by all
    union all by name
    select
        'rule' as step,
        book.rule as part,
        -exact_sum(removals.rules_tog_tpy) as tog_tpy,
        -exact_sum(removals.rules_tog_tpy * cells.rog_fraction) as rog_tpy,
        'from ' || min(book.start_date) as detail,
        array_to_string(
            list_sort(list(
                distinct concat('load ', book.load_id, ', ' || book.source, '. ' || book.firmness)
            )),
            '; '
        ) as source
    from explain_cells as cells
    inner join snapshot_removals as removals using (gai, eic)
    inner join snapshot_rules as book using (rule_id)
    group by all
    union all by name
    select
        'permit' as step,
        coalesce(
            min(shared.facility_id) || coalesce(' ' || min(shared.facility_name), ''),
            'facilities not kept in this copy'
        ) as part,
        -exact_sum(shared.tog_tpy * shared.share) as tog_tpy,
        -exact_sum(shared.rog_tpy * shared.share) as rog_tpy,
        concat(places.county, ', GAI ', shared.gai) as detail,
        'load ' || max(shared.load_id) as source
    from shared
    inner join snapshot_regions as places using (gai)
    group by shared.gai, places.county, id_key(shared.facility_id)
    union all by name
    select
        'local' as step,
        concat(estimates.source_file, ', row ', estimates.source_row) as part,
        exact_sum(estimates.area_tog_tpy - cells.model_tpy) as tog_tpy,
        exact_sum((estimates.area_tog_tpy - cells.model_tpy) * cells.rog_fraction) as rog_tpy,
        estimates.reason as detail,
        'load ' || estimates.load_id as source
    from explain_cells as cells
    inner join snapshot_local as estimates using (gai, eic)
    group by all
)

select
    $base_year::integer as year,
    *,
    null::varchar as command
from parts
where tog_tpy != 0 or step = 'local'
