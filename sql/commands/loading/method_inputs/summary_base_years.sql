-- Inputs that the base years leave without effect, or with less than their name suggests.
create temp table base_years as
select
    category,
    year
from state_base_years
union
select
    category,
    year
from baaqmd_base_totals
where part = 'gross' and tog_tpy is not null;

insert into findings by name
with read_in_base_years as (
    select
        input,
        unnest(['1934', 'thinning', 'manufacturing_synthetic']) as category,
        unnest([
            input in ('cleaners_per_business', 'cleaner_lb_per_day'),
            methods = 'carb_thinning',
            methods = 'carb_degreasing' and input != 'county_tog_tpy'
        ]) as is_read,
        unnest([
            'businesses', 'national_thinner_gal', 'state_available_tpy or national_production_lb'
        ]) as base_input
    from seed_method_input_names
),

in_force as (
    select
        inputs.*,
        base_years.category
    from inputs_by_year as inputs
    inner join base_years using (year)
    where inputs.input != 'national_thinner_update' or inputs.set_year = inputs.year
)

select
    'warning' as severity,
    'unread_input' as topic,
    staged.source_file,
    staged.source_row,
    concat(
        input, ' is read only in base years, and none takes the value for ', staged.year,
        ', so it moves nothing. Add ', readers.base_input, ' for that year'
    ) as message
from staged
inner join read_in_base_years as readers using (input)
where
    readers.is_read and not exists (
        select 1 from in_force
        where
            in_force.category = readers.category and in_force.input = staged.input
            and in_force.set_year = staged.year and in_force.item is not distinct from staged.item
            and in_force.process is not distinct from staged.process
    );

insert into findings by name
select
    'info' as severity,
    concat(
        'Category ', category, ' keeps its tons in its base years, ',
        string_agg(year::varchar, ', ' order by year),
        '. The growth_index shapes the years between and beyond them.'
    ) as message
from base_years
where
    category in ('1934', '1935')
    and category in (
        select staged.item from staged
        where staged.input = 'growth_index'
    )
group by category
having count(*) > 1;

insert into findings by name
select
    'info' as severity,
    concat(
        'Businesses are counted from establishments in ',
        coalesce(string_agg(year::varchar, ', ' order by year) filter (is_used), 'no year'), '.'
    ) as message
from baaqmd_businesses
having 'count_businesses' in (select staged.input from staged);
