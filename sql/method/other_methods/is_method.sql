-- Whether a row passes a report's --param method. Null chooses every method.
-- Interface: internal
create or replace macro is_method(name, chosen_method) as
case
    when chosen_method is null then true
    when chosen_method::varchar in (select seed_methods.method from seed_methods)
        then name = chosen_method::varchar
    else error(
        'Unknown method. Choose baaqmd_cleaning, carb_degreasing, carb_thinning, epa_consumer or '
        || 'epa_products.'
    )
end
