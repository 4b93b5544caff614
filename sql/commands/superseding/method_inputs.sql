select
    load_id,
    concat_ws(', ', input, inputs.item, process, county) as subject,
    year::varchar as item
from current_method_inputs as inputs
left join seed_counties using (county_fips)
