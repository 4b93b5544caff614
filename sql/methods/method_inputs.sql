-- Every input of the four other methods, published or loaded. A loaded row displaces the published
-- one for its year, and a loaded index the whole published series. A loaded statewide growth_index
-- also displaces its item's published county series.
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
    candidates.item,
    candidates.process,
    candidates.county_fips,
    candidates.year,
    candidates.value,
    candidates.load_id,
    candidates.source
from candidates
inner join seed_method_input_names as defined using (input)
qualify
    candidates.load_id is not null
    or (
        count(candidates.load_id) over (
            partition by
                input, candidates.item, candidates.process, candidates.county_fips,
                case when defined.value_type != 'index' then candidates.year end
        ) = 0
        and count(
            case
                when input = 'growth_index' and candidates.county_fips is null
                    then candidates.load_id
            end
        ) over (partition by input, candidates.item) = 0
    )
