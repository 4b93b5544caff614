-- Fills a snapshot with the loads and publications behind its workings, district by district.
create or replace temp table snapshot_inputs as
with terms as (
    select
        snapshot_regions.dis,
        snapshot_regions.gai,
        gross.gross_tog_tpy,
        unnest(['employment', 'region shares', 'ozone regions', 'factors']) as topic,
        unnest([jobs.source, jobs.share_source, jobs.ozone_source, rates.source]) as source,
        unnest([jobs.load_id, jobs.share_load_id, jobs.ozone_load_id, rates.load_id]) as load_id
    from snapshot_employment as jobs
    inner join snapshot_regions using (gai)
    left join snapshot_gross as gross using (gai, industry_group)
    left join snapshot_factors as rates using (industry_group, ozone_region, usage, eic)
)

select
    dis,
    gai,
    topic,
    load_id,
    case when load_id is null then source end as source,
    coalesce(exact_sum(gross_tog_tpy), 0) as tog_tpy
from terms
where terms.source is not null
group by all
union all by name
-- A load with no degreasing record still counts: it may have superseded one that had some.
select
    snapshot_regions.dis,
    snapshot_regions.gai,
    'permits' as topic,
    stored.load_id,
    coalesce(sum(reconciled.records), 0) as records,
    coalesce(exact_sum(reconciled.point_tog_tpy), 0) as tog_tpy,
    coalesce(exact_sum(reconciled.subtracted_tog_tpy), 0) as subtracted_tog_tpy
from point_totals as stored
inner join snapshot_regions using (gai)
left join reconciliation_totals as reconciled using (load_id, year, gai, route, target)
where stored.year = $year
group by all
union all by name
select
    snapshot_regions.dis,
    snapshot_regions.gai,
    'rules' as topic,
    book.load_id,
    concat(book.rule, ': ', book.source) as source,
    exact_sum(removals.rules_tog_tpy) as tog_tpy
from snapshot_removals as removals
inner join snapshot_rules as book using (rule_id)
inner join snapshot_regions on removals.gai = snapshot_regions.gai
group by all
union all by name
-- Rules that remove nothing still count: they may have superseded some that did.
select distinct
    'rules' as topic,
    load_id,
    0 as tog_tpy
from snapshot_rules
union all by name
select
    snapshot_regions.dis,
    snapshot_regions.gai,
    'local estimates' as topic,
    cells.load_id,
    cells.reason as source,
    exact_sum(cells.area_tog_tpy) as tog_tpy
from snapshot_local as cells
inner join snapshot_regions using (gai)
group by all;

insert into snapshot_district_loads by name
with readers as (
    select
        unnest(['inventory', 'thinning_by_region']) as name,
        unnest(['inventory', 'thinning']) as used_for
),

-- Kinds whose rows cannot be traced to tons, such as code mappings, are found from the lineage.
untraced as (
    select
        load_log.load_id,
        min(readers.used_for) as used_for
    from readers
    inner join view_versions using (name)
    inner join load_log on list_contains(view_versions.stored_tables, 'loaded_' || load_log.kind)
    where
        load_log.rows_current > 0
        and load_log.kind not in (
            'carried_employment', 'employment', 'factors', 'local_estimates', 'ozone_regions',
            'permits', 'region_shares', 'rules'
        )
    group by load_log.load_id
),

used as (
    select
        * exclude (topic, source),
        'inventory' as used_for
    from snapshot_inputs
    union all by name
    select * from untraced
    union all by name
    select
        unnest($scenario_loads::integer[]) as load_id,
        'projection' as used_for
)

select
    used.*,
    load_log.kind,
    load_log.file_name,
    load_log.checksum,
    load_log.options,
    load_log.loaded_at
from used
inner join load_log using (load_id);

insert into snapshot_district_sources by name
select
    dis,
    topic,
    source
from snapshot_inputs
where source is not null
union by name
select
    dis,
    replace(kind, '_', ' ') as topic,
    file_name as source,
    load_id
from snapshot_district_loads
union by name
select
    'ROG fractions' as topic,
    source
from snapshot_pairs
union by name
select
    'regions' as topic,
    source
from seed_regions
union by name
select
    'method' as topic,
    'Pechan 1996, Solvent Cleaning/Degreasing Source Category Emission Inventory, '
    || 'CARB contract 93-341' as source;

drop table snapshot_inputs;
