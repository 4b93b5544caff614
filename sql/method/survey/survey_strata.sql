-- The strata that get a factor each. Only groups with a record of the pair take part, in all three
-- regions. Loaded groupings come first; groups 1 to 7 that have the same regions left are pooled.
-- Grain: survey year, usage, pair, stratum.
-- Source: Pechan 1996, section III.A.1.b.
-- Interface: internal
with cells as (
    select distinct
        records.year,
        records.usage,
        records.equipment,
        records.solvent_group,
        records.industry_group,
        ozone.ozone_region
    from survey_records as records
    cross join (values (1), (2), (3)) as ozone (ozone_region)
),

by_group as (
    select
        cells.* exclude (ozone_region),
        chosen.load_id,
        chosen.industry_groups as chosen_groups,
        chosen.ozone_regions as chosen_regions,
        coalesce(chosen.af_statistic, 'mean') as af_statistic,
        string_agg(cells.ozone_region, ' ' order by cells.ozone_region) as ozone_regions
    from cells
    left join current_survey_groupings as chosen
        on
            cells.year = chosen.year
            and cells.usage = chosen.usage
            and cells.equipment = chosen.equipment
            and cells.solvent_group = chosen.solvent_group
            and is_in_stratum(
                cells.industry_group, cells.ozone_region,
                chosen.industry_groups, chosen.ozone_regions
            )
    group by all
)

select
    year,
    usage,
    equipment,
    solvent_group,
    string_agg(industry_group, ' ' order by industry_group) as industry_groups,
    ozone_regions,
    af_statistic,
    load_id as groupings_load_id
from by_group
group by
    year, usage, equipment, solvent_group, ozone_regions, af_statistic, load_id, chosen_groups,
    case when not is_stratified(industry_group) then industry_group end
