-- Every input of the five other methods, published or loaded. A loaded row displaces the published
-- one for its year, and a loaded growth_index the whole published series; a statewide one also
-- displaces its item's published county series. economic_shares says which economic_index counts.
-- Grain: input, item, process, county, year.
-- Units: as the input's name ends.
-- Interface: public
with candidates as (
    select * from seed_method_inputs
    union all by name
    select * replace (coalesce(source, concat(source_file, ', row ', source_row)) as source)
    from current_method_inputs
)

select
    input,
    item,
    process,
    county_fips,
    year,
    value,
    load_id,
    source
from candidates
qualify
    load_id is not null
    or (
        count(load_id) over (
            partition by
                input, item, process, county_fips,
                case when input != 'growth_index' then year end
        ) = 0
        and count(
            case
                when input = 'growth_index' and county_fips is null
                    then load_id
            end
        ) over (partition by input, item) = 0
    )
