-- These look at the loaded rows together with those that were there before.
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

create temp table shares as
select * from economic_shares;

insert into findings by name
select
    'error' as severity,
    concat(
        'the economic areas'' indexes come to more than the state''s in ', year,
        '. Give every index, the state''s too, on one scale'
    ) as message
from shares
where economic_area = 'rest' and economic_index = 0
group by year;

insert into findings by name
select distinct
    'warning' as severity,
    case
        when input = 'economic_area'
            then
                concat(
                    'Economic area ', value::bigint, ' has no economic_index, so its counties ',
                    'stay with the rest of the state'
                )
        else concat('Economic area ', item, ' has no counties. Add economic_area rows for it')
    end as message
from staged
where
    input in ('economic_area', 'economic_index')
    and coalesce(item, value::bigint::varchar) != 'state'
    and coalesce(item, value::bigint::varchar) not in (select shares.economic_area from shares);

insert into findings by name
select distinct
    'warning' as severity,
    concat(
        'Economic area ', item, ' keeps its published index, on a scale where the state was ',
        '19,181,841 in 1983. If your state index has another scale or year, load this area''s too'
    ) as message
from method_inputs
where
    input = 'economic_index' and load_id is null
    and 'state' in (
        select staged.item from staged
        where staged.input = 'economic_index'
    );
