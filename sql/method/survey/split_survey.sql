-- Cuts each row of units (a parent's groups or regions, numbered by `place`) into runs that have 10
-- records each and intervals that do not overlap. Of the ways to do so, it takes the one whose
-- means differ most, on a log scale as use is skewed. Each bit of `cuts` is a gap between units.
-- Source: Pechan 1996, section III.A.1.b, example 2.
-- Interface: internal
create or replace macro split_survey(units_table) as table
    with counted as (
        select
            *,
            count(*) over (partition by year, usage, equipment, solvent_group, parent) as units
        from query_table(units_table)
    ),

    runs as (
        select
            year,
            usage,
            equipment,
            solvent_group,
            parent,
            cuts,
            bit_count(cuts % (1 << (place - 1))) as run,
            string_agg(distinct industry_groups, ' ' order by industry_groups) as industry_groups,
            string_agg(distinct ozone_regions, ' ' order by ozone_regions) as ozone_regions
        from counted
        inner join range(64) as choices (cuts) on choices.cuts < (1 << (counted.units - 1))
        group by all
    ),

    distinct_runs as (  -- noqa: ST03
        select distinct * exclude (parent, cuts, run) from runs
    ),

    compared as (
        select
            *,
            round(af_low - lag(af_high, 1, -1) over by_mean, 9) > 0 as is_clear,
            ln(af_mean + 1e-9) as log_mean
        from runs
        left join summarise_survey('distinct_runs')
            using (year, usage, equipment, solvent_group, industry_groups, ozone_regions)
        window by_mean as (
            partition by year, usage, equipment, solvent_group, parent, cuts order by af_mean, run
        )
    ),

    allowed as (
        select
            *,
            sum(exact(n * log_mean ** 2)) over same_cuts
            - (sum(exact(n * log_mean)) over same_cuts) ** 2 / sum(n) over same_cuts as between_runs
        from compared
        window same_cuts as (partition by year, usage, equipment, solvent_group, parent, cuts)
        qualify cuts = 0 or bool_and(coalesce(n >= 10 and is_clear, false)) over same_cuts
    )

    select * from allowed
    qualify
        rank() over (
            partition by year, usage, equipment, solvent_group, parent
            order by between_runs desc, cuts asc
        ) = 1
