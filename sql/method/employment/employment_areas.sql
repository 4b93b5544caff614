-- The counties and other areas of each load that still counts. One load's areas that share a year
-- and a classification are a batch: they are filled together, and from no other load's rows.
-- Grain: load, year, area.
-- Interface: internal
-- Materialised: each step of the fill reads it.
with areas as (
    select
        load_id,
        year,
        classification,
        area_fips,
        max(program) as program,
        string_agg(
            distinct coalesce(source, source_file), ', ' order by coalesce(source, source_file)
        ) as sources,
        count(*) > count(employees) as has_withheld_cells,
        case
            when area_fips = '06000' then 'state'
            when area_fips >= '06995' then 'unassigned'
            else 'county'
        end as area_type,
        load_id = max(load_id) over (partition by year, area_fips) as is_latest
    from loaded_employment
    where load_id in (select active_loads.load_id from active_loads)
    group by load_id, year, classification, area_fips
),

state as (
    select count(*) as counties from seed_counties
)

select
    -- Numbered within the year, so that a load leaves other years' numbers as they were.
    year * 100000 + row_number() over (partition by year order by load_id, area_fips) as area_id,
    year * 100000 + dense_rank() over (partition by year order by load_id, classification)
        as batch_id,
    load_id,
    year,
    classification,
    area_fips,
    area_type,
    program,
    sources,
    is_latest or area_type <> 'county' as is_current,
    -- Only a batch with every county may share out what belongs to the state as a whole.
    count(*) filter (where area_type = 'county') over batch = state.counties as is_statewide,
    -- Withheld cells are estimated to fit their county, so they need not add up to the state's.
    is_statewide and not bool_or(has_withheld_cells and area_type <> 'state') over batch
        as is_compared_in_detail
from areas
cross join state
window batch as (partition by load_id, year, classification)
qualify bool_or(is_latest and area_type = 'county') over batch
