-- The Bay Area method's inputs, loaded and earlier ones together.
insert into findings by name
select
    'error' as severity,
    concat(
        'county_employees covers ', count(distinct county_fips), ' of the Bay Area''s nine ',
        'counties. Give them all'
    ) as message
from method_inputs
where input = 'county_employees'
having count(distinct county_fips) between 1 and 8;

insert into findings by name
with in_order as (
    select
        item,
        year,
        value,
        load_id,
        lag(year) over same_item as earlier_year,
        lag(value) over same_item as earlier_value,
        lag(load_id) over same_item as earlier_load_id
    from method_inputs
    where input = 'control_efficiency'
    window same_item as (partition by item order by year)
)

select
    'warning' as severity,
    concat(
        'The control_efficiency of ', item, ' falls from ', earlier_value, ' in ', earlier_year,
        ' to ', value, ' in ', year, ', so emissions rise. Give the share of uncontrolled ',
        'emissions removed in all, not on top of earlier rules'
    ) as message
from in_order
where value < earlier_value and $load_id in (load_id, earlier_load_id);

insert into findings by name
select
    'warning' as severity,
    concat(
        'The control_efficiency of ', item, ' is the same in every year, and so moves nothing: ',
        'only a change from one year to another counts. Give the earlier efficiency too'
    ) as message
from method_inputs
inner join baaqmd_categories as categories on item = categories.category
where input = 'control_efficiency' and categories.equipment != 'handwiping'
group by item
having min(value) = max(value) and max(load_id) = $load_id;
