-- The publications and loaded files behind an export of consumer VOC. Shares of residents count
-- only where a county is cut.
with used as (
    select
        'method inputs' as topic,
        given.source,
        given.load_id
    from inputs_by_year as inputs
    inner join method_inputs as given
        on
            inputs.input = given.input and inputs.set_year = given.year
            and inputs.item is not distinct from given.item
    inner join seed_method_input_names as defined on inputs.input = defined.input
    where inputs.year = $year and defined.methods = $method
    union by name
    select
        'population' as topic,
        source,
        load_id
    from population
    semi join consumer_cells using (year, county_fips)
    union by name
    select
        'population shares' as topic,
        'Census block groups' as source,
        shares.load_id
    from population_shares([$year]) as shares
    inner join consumer_cells as cells using (county_fips)
    where cells.is_partial
)

select distinct
    used.topic,
    coalesce(load_log.file_name, used.source) as source,
    used.load_id,
    load_log.checksum,
    load_log.kind,
    load_log.options,
    strftime(load_log.loaded_at, '%Y-%m-%dT%H:%M:%SZ') as loaded_at
from used
left join load_log using (load_id)
order by all
