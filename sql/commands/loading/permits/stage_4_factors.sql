-- A factor that is headed VOC or ROG gives ROG.
-- Needs: emission_factor
alter view permit_rows rename to with_any_factor;

create temp view permit_rows as
select
    factored.* replace (
        case
            when coalesce(tog_tpy, emissions, rog_tpy) is null and headed.source_file is not null
                then coalesce(pollutant, 'ROG')
            else pollutant
        end as pollutant
    )
from with_any_factor as factored
left join input_headers as headed
    on
        factored.source_file = headed.source_file and headed.column_name = 'emission_factor'
        and regexp_matches(headed.header, '(?i)(^|[^a-z])(vocs?|rog|roc)([^a-z]|$)');
