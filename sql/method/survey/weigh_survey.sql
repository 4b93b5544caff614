-- The records of each stratum in a table, with their weights: a cell's share of the stratum's frame
-- over its share of the stratum's records. Strata may overlap.
-- Source: Pechan 1996, equations 5 and 7.
-- Interface: internal
create or replace macro weigh_survey(strata_table) as table
    with members as (
        select
            records.*,
            strata.industry_groups,
            strata.ozone_regions
        from query_table(strata_table) as strata
        inner join survey_records as records using (year, usage, equipment, solvent_group)
        where
            is_in_stratum(
                records.industry_group, records.ozone_region,
                strata.industry_groups, strata.ozone_regions
            )
    ),

    shapes as (
        select distinct
            frame_year,
            industry_groups,
            ozone_regions
        from members
    ),

    frame_totals as (
        select
            frame_year,
            shapes.industry_groups,
            shapes.ozone_regions,
            sum(frames.frame_facilities) as facilities
        from shapes
        inner join survey_frames as frames using (frame_year)
        where
            is_in_stratum(
                frames.industry_group,
                frames.ozone_region,
                shapes.industry_groups,
                shapes.ozone_regions
            )
        group by all
    )

    select
        members.*,
        members.facilities_represented * count(*) over stratum / (
            coalesce(frame_totals.facilities, 0)
            + sum((members.frame_facilities = 0)::integer) over stratum
        ) as weight
    from members
    left join frame_totals using (frame_year, industry_groups, ozone_regions)
    window stratum as (
        partition by
            members.year, members.usage, members.equipment, members.solvent_group,
            members.industry_groups, members.ozone_regions
    )
