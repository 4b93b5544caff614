-- Loaded method inputs that still count. A later load supersedes the input, item, process, county
-- and year; for an index, every year, since two loads need not share a scale.
-- Grain: input, item, process, county, year.
-- Interface: internal
select inputs.*
from loaded_method_inputs as inputs
inner join active_loads using (load_id)
inner join seed_method_input_names as defined using (input)
qualify inputs.load_id = max(inputs.load_id) over (
    partition by
        inputs.input, inputs.item, inputs.process, inputs.county_fips,
        case when defined.value_type != 'index' then inputs.year end
)
