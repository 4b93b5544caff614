-- The inputs that `solvent load method_inputs` takes. --param method=NAME chooses one method's.
with given as (
    select
        input,
        count(*) as rows_in_use
    from method_inputs
    group by input
)

select distinct
    defined.input,
    coalesce(given.rows_in_use, 0) as rows_in_use,
    concat_ws(
        '. ',
        defined.description,
        'Items: ' || defined.items,
        case when defined.by_process then 'Needs a process' end,
        case defined.by_county
            when 'required' then 'Needs a county'
            when 'optional' then 'Can name a county, in CARB''s methods'
        end
    ) as meaning
from seed_method_input_names as defined
left join given using (input)
inner join seed_methods on contains(defined.methods, seed_methods.method)
where is_method(seed_methods.method, $method)
order by defined.input
