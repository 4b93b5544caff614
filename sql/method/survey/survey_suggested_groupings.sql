-- The strata that the report's rule would give manufacturing use: split by industry group, then by
-- region, where each part has 10 records and the intervals do not overlap. The report always pools
-- maintenance. Only advice: the loaded groupings decide.
-- Grain: survey year, usage, pair, stratum.
-- Units: gallons lost per employee a year.
-- Source: Pechan 1996, Tables III-11 and III-12.
-- Interface: public
with group_units as (  -- noqa: ST03
    select
        year,
        usage,
        equipment,
        solvent_group,
        'all' as parent,
        industry_group as industry_groups,
        '1 2 3' as ozone_regions,
        row_number() over (
            partition by year, usage, equipment, solvent_group order by af_mean, industry_group
        ) as place
    from survey_group_means
    where usage = 'manufacturing'
),

region_units as (  -- noqa: ST03
    select
        by_group.year,
        by_group.usage,
        by_group.equipment,
        by_group.solvent_group,
        by_group.industry_groups as parent,
        by_group.industry_groups,
        ozone.place::varchar as ozone_regions,
        ozone.place
    from split_survey('group_units') as by_group
    cross join (values (1), (2), (3)) as ozone (place)
)

select
    year,
    usage,
    equipment,
    solvent_group,
    industry_groups,
    ozone_regions,
    n,
    af_mean,
    af_low,
    af_high,
    count(*) over (partition by year, usage, equipment, solvent_group) > 1 as is_split,
    is_synthetic
from split_survey('region_units')
