-- The inputs to CARB's state totals, loaded and earlier ones together.
insert into findings by name
with processes as (
    select
        year,
        item,
        process,
        input_named('national_use_fraction', input, value) as national_fraction,
        input_named('state_use_fraction', input, value) as state_fraction
    from inputs_by_year
    where process is not null and year in (select staged.year from staged)
    group by year, item, process
)

select
    'error' as severity,
    concat(
        'the process ', process, ' of ', item, ' needs both national_use_fraction and ',
        'state_use_fraction. Add the other'
    ) as message
from processes
where national_fraction + state_fraction is null
union
select
    'error' as severity,
    concat(
        'the national_use_fraction rows of ', item, ' come to ',
        round(100 * sum(national_fraction), 2), '% in ', year, ', with those already in force. ',
        'Lower one, or set a process that no longer counts to 0'
    ) as message
from processes
group by year, item
having sum(national_fraction) > 1.002
union
select
    'error' as severity,
    concat(
        'national_production_lb of ', item, ' cannot be used without its national_use_fraction ',
        'and state_use_fraction by process. Add them, or give state_available_tpy'
    ) as message
from staged
anti join processes using (item)
where input = 'national_production_lb';

insert into findings by name
select
    'error' as severity,
    concat(
        'more ', solvent, ' would be recycled in ', year, ' than is used. Give recycled_waste_tpy ',
        'or average_recycled_fraction for that year'
    ) as message
from halogenated_solvents
where recycled_fraction > 1
union all
select
    'error' as severity,
    concat(
        'architectural_thinner_gal is more than the state''s ', format('{:,.0f}', state_gal),
        ' gallons in ', year, '. Check the units of both'
    ) as message
from thinning_gallons
where architectural_gal > state_gal;
