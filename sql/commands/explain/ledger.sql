-- The area figure of one county and EIC as a ledger: in each region, the gross, rule, permit and
-- local rows add up to the area row.
create or replace temp table explain_ledger as
with ledger as (
    select
        cells.gai,
        'gross' as step,
        gross.gross_tog_tpy as tog_tpy,
        gross.industry_group,
        gross.usage,
        jobs.county_employees,
        jobs.region_share,
        gross.employees,
        rates.af,
        rates.ef,
        rates.uf,
        rates.factor_year,
        coalesce('load ' || rates.load_id || ', ', '') || rates.source as factor_source,
        jobs.basis as employment_basis,
        jobs.filled_employees,
        coalesce('load ' || jobs.load_id || ', ', '') || jobs.source as employment_source,
        coalesce('load ' || jobs.share_load_id || ', ', '') || jobs.share_source as share_source,
        jobs.ozone_region,
        coalesce('load ' || jobs.ozone_load_id || ', ', '') || jobs.ozone_source as ozone_source,
        jobs.load_id
    from explain_cells as cells
    inner join snapshot_gross as gross using (gai, eic)
    inner join snapshot_employment as jobs using (gai, industry_group)
    inner join snapshot_factors as rates using (industry_group, ozone_region, usage, eic)
    where gross.employees > 0
    union all by name
    select
        points.gai,
        case when starts_with(points.reason, 'outside') then 'outside' else 'permit' end as step,
        0 - case
            when step = 'permit'
                then passes.taken_tpy * share_of(points.point_tog_tpy, demand.point_tog_tpy)
            else 0
        end as tog_tpy,
        points.facility_id,
        points.facility_name,
        points.device_id,
        points.process_id,
        points.point_tog_tpy,
        points.route,
        points.reason,
        points.derivation,
        points.load_id,
        points.source_file,
        points.source_row
    from snapshot_points as points
    inner join explain_passes as passes using (gai, target)
    left join snapshot_demand as demand using (gai, target)
    union all by name
    select
        cells.gai,
        'area' as step,
        cells.area_tog_tpy as tog_tpy,
        cells.area_rog_tpy as rog_tpy,
        snapshot_pairs.rog_fraction,
        snapshot_pairs.source as rog_source
    from explain_cells as cells
    inner join snapshot_pairs using (eic)
    union all by name
    select
        cells.gai,
        'rule' as step,
        -removals.rules_tog_tpy as tog_tpy,
        removals.industry_group,
        removals.usage,
        book.load_id,
        book.source_file,
        book.source_row,
        book.rule,
        book.start_date,
        book.voc_limit_g_per_l,
        removals.voc_lb_per_gal,
        coalesce(
            book.control_efficiency,
            limit_efficiency(book.voc_limit_g_per_l, removals.voc_lb_per_gal)
        ) as control_efficiency,
        book.rule_effectiveness,
        book.rule_penetration,
        removals.left_before as left_before_share,
        removals.left_after as left_after_share,
        removals.year_share,
        removals.since_left as left_at_survey_share,
        book.source as rule_source,
        book.firmness
    from explain_cells as cells
    inner join snapshot_removals as removals using (gai, eic)
    inner join snapshot_rules as book using (rule_id)
    union all by name
    select
        cells.gai,
        'local' as step,
        cells.local_tog_tpy as tog_tpy,
        estimates.reason,
        estimates.load_id,
        estimates.source_file,
        estimates.source_row,
        estimates.estimate_tog_tpy,
        estimates.estimate_rog_tpy
    from explain_cells as cells
    inner join snapshot_local as estimates using (gai, eic)
)

select
    cells.year,
    cells.gai,
    cells.county,
    cells.air_basin,
    cells.district,
    cells.eic,
    ledger.* exclude (gai, derivation),
    ledger.derivation
from ledger
inner join explain_cells as cells using (gai)
order by
    cells.gai,
    list_position(['gross', 'rule', 'permit', 'outside', 'local', 'area'], ledger.step),
    ledger.industry_group,
    ledger.usage,
    ledger.start_date,
    ledger.tog_tpy,
    ledger.load_id,
    ledger.source_file,
    ledger.source_row
