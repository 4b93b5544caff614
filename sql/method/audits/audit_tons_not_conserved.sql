-- Tons gained or lost between two steps: from counties to their regions, from permits to the
-- inventory, in splitting permits into subtracted, excess and outside, or in spreading a local
-- estimate.
-- Grain: year, county or region, step.
-- Severity: error
-- Remedy: Run `solvent build`. If it remains, report a bug.
-- Interface: internal
with by_county as (
    -- Worked out without the region shares, so that a fault in them shows.
    select
        employment.year,
        employment.county_fips,
        pounds_to_tons(sum(employment.employees * factors.tog_lb_per_employee)) as gross_tog_tpy
    from employment
    inner join ozone_regions using (year, county_fips)
    inner join factors using (year, industry_group, ozone_region)
    group by employment.year, employment.county_fips
),

in_regions as (
    select
        year,
        county_fips,
        sum(gross_tog_tpy) as gross_tog_tpy
    from inventory
    group by year, county_fips
),

taken as (
    select
        year,
        gai,
        sum(gross_tog_tpy - rules_tog_tpy + local_tog_tpy - area_tog_tpy) as subtracted_tog_tpy
    from inventory
    group by year, gai
),

permitted as (
    select
        year,
        gai,
        sum(point_tog_tpy) as point_tog_tpy,
        sum(subtracted_tog_tpy) as subtracted_tog_tpy,
        sum(subtracted_tog_tpy + excess_tog_tpy + outside_tog_tpy) as accounted_tog_tpy
    from reconciliation_totals
    group by year, gai
),

balances as (
    select
        year,
        county_fips,
        'employees and factors give %,.6f tons, but the county''s regions hold %,.6f' as wording,
        by_county.gross_tog_tpy as before_tpy,
        in_regions.gross_tog_tpy as after_tpy
    from by_county
    full join in_regions using (year, county_fips)
    union all by name
    select
        year,
        gai,
        unnest([
            'permits show %,.6f tons subtracted, but the inventory gave up %,.6f',
            'permits hold %,.6f tons, but subtracted, excess and outside come to %,.6f'
        ]) as wording,
        unnest([permitted.subtracted_tog_tpy, permitted.point_tog_tpy]) as before_tpy,
        unnest([taken.subtracted_tog_tpy, permitted.accounted_tog_tpy]) as after_tpy
    from permitted
    full join taken using (year, gai)
    union all by name
    select
        local_cells.year,
        min(local_cells.gai) as gai,
        'a local estimate gives %,.6f tons, but its cells hold %,.6f' as wording,
        min(coalesce(estimate_tog_tpy, estimate_rog_tpy)) as before_tpy,
        sum(area_tog_tpy * case when estimate_rog_tpy is null then 1 else pairs.rog_fraction end)
            as after_tpy
    from local_cells
    inner join pairs using (eic)
    group by local_cells.year, local_cells.load_id, local_cells.source_file, local_cells.source_row
)

select
    year,
    gai,
    county_fips,
    coalesce(after_tpy, 0) - coalesce(before_tpy, 0) as tog_tpy,
    printf(wording, coalesce(before_tpy, 0), coalesce(after_tpy, 0)) as detail
from balances
where abs(tog_tpy) > 1e-6 + 1e-12 * coalesce(before_tpy, 0)
