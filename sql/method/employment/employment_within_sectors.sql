-- Each area's employees by group, and the workers in no one county that a county takes within the
-- sectors that the counties publish. They go in proportion to the counties' own employees in the
-- sector and group, but no county's groups get more from a sector than the county reports in it.
-- Grain: area, industry group.
-- Interface: internal
with sectors as (
    select
        area_id,
        sector_path,
        greatest(employees, in_children) as sector_employees
    from employment_cells
    where path = sector_path and is_refilled(year)
),

-- Oil and gas field services are mining, but NAICS puts a few of them in construction and
-- surveying. Those count against the county's mining too.
in_own_sector as (
    select
        cells.batch_id,
        cells.area_id,
        cells.is_statewide,
        cells.area_type = 'county' as is_county,
        coalesce(mining.sector_path, cells.sector_path) as sector_path,
        cells.industry_group,
        exact_sum(cells.employees) as employees,
        exact_sum(cells.filled_employees) as filled_employees
    from employment_by_sector as cells
    left join industry_codes as mining
        on
            cells.classification = mining.classification and cells.industry_group = 'oil_gas'
            and starts_with(mining.classification, 'naics') and mining.code = '21'
    group by all
),

wanted as (
    select
        *,
        case
            when is_statewide and bool_or(is_county and sector_employees is not null) over industry
                then sum(exact(employees)) filter (where not is_county) over industry
        end as unassigned,
        coalesce(unassigned, 0) * is_county::integer
        * share_of(employees, sum(exact(employees)) filter (where is_county) over industry)
            as wanted_employees,
        sum(exact(filled_employees)) over area_sector as all_filled,
        -- Below zero, the county gives up employees, but only filled ones.
        case
            when is_county and sector_employees is not null and is_statewide
                then greatest(
                    sector_employees - sum(exact(employees)) over area_sector, -all_filled
                )
        end as room
    from in_own_sector
    left join sectors using (area_id, sector_path)
    window
        industry as (partition by batch_id, sector_path, industry_group),
        area_sector as (partition by area_id, sector_path)
),

first_pass as (
    select
        *,
        sum(exact(wanted_employees)) over (partition by area_id, sector_path) as all_wanted,
        case
            when room < 0 then filled_employees * share_of(room, all_filled)
            when room < all_wanted then wanted_employees * share_of(room, all_wanted)
            else wanted_employees
        end as taken,
        greatest(room - all_wanted, 0) as room_left
    from wanted
),

-- What full counties turn away goes to those with room left.
overflows as (
    select
        *,
        sum(exact(wanted_employees - taken))
            over (partition by batch_id, sector_path, industry_group) as turned_away,
        sum(exact(wanted_employees - taken))
            over (partition by batch_id, sector_path) as all_turned_away,
        room_left * share_of(turned_away, all_turned_away) as offered
    from first_pass
),

second_pass as (
    select
        *,
        sum(exact(offered)) over (partition by batch_id, sector_path, industry_group)
            as all_offered,
        taken + offered * least(share_of(turned_away, all_offered), 1) as taken_employees
    from overflows
)

select
    area_id,
    industry_group,
    exact_sum(employees) as employees,
    exact_sum(filled_employees) as filled_employees,
    exact_sum(taken_employees) as taken_employees
from second_pass
group by area_id, industry_group
