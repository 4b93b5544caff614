-- Activity by county and method: gallons evaporated, or a method's own rate. --param method=NAME.
-- Note: Never add methods. The main method's gallons are of cleaning liquid, which a ban removes
-- and a VOC limit does not. The process_rates view has each region and category.
-- Years: any
with by_category as (
    select
        method,
        year,
        county,
        process_rate_unit,
        exact_sum(gross_process_rate) as gross_process_rate,
        exact_sum(process_rate) as process_rate
    from process_rates
    where
        is_chosen(year, dis, county_fips, $year, $districts, $counties)
        and case
            when $method::varchar = 'main' then method = 'main' else is_method(method, $method)
        end
    group by method, year, county, process_rate_unit, category
)

-- The same people stand behind each of the memorandum's product classes.
select
    method,
    year,
    county,
    process_rate_unit,
    case
        when process_rate_unit = 'person' then max(gross_process_rate)
        else exact_sum(gross_process_rate)
    end as gross_process_rate,
    case
        when process_rate_unit = 'person' then max(process_rate) else exact_sum(process_rate)
    end as process_rate
from by_category
group by method, year, county, process_rate_unit
order by all
