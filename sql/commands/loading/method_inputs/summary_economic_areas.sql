-- The indexes that share CARB's state totals among counties, loaded and earlier ones together.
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

create temp table loaded_indexes as
select * from current_method_inputs
where input = 'economic_index';

insert into findings by name
select
    'error' as severity,
    areas.source_file,
    areas.source_row,
    concat(
        'the economic_index of area ', areas.item, ' is a share of the state''s, and no loaded ',
        'state index covers ', areas.year, '. Add a row with input economic_index, item state and ',
        'year ', areas.year, ', on the same scale (the published one is 19181841 in 1983)'
    ) as message
from loaded_indexes as areas
left join loaded_indexes as state on state.item = 'state'
where 'economic_index' in (select staged.input from staged)
group by areas.source_file, areas.source_row, areas.item, areas.year
having (areas.year between min(state.year) and max(state.year)) is not true;

insert into findings by name
with areas as (
    select
        max(case when input = 'economic_index' then item end) as indexed,
        max(case when input = 'economic_area' then value::bigint::varchar end) as peopled,
        coalesce(item, value::bigint::varchar) as economic_area
    from method_inputs
    where input in ('economic_area', 'economic_index')
    group by economic_area
)

select distinct
    'warning' as severity,
    concat('Economic area ', areas.economic_area, case
        when areas.indexed is null
            then ' has no economic_index, so its counties stay with the rest of the state'
        else ' has no counties. Add economic_area rows for it'
    end) as message
from staged
inner join areas on coalesce(staged.item, staged.value::bigint::varchar) = areas.economic_area
where
    staged.input in ('economic_area', 'economic_index') and areas.economic_area != 'state'
    and (areas.indexed is null or areas.peopled is null);

insert into findings by name
select distinct
    'warning' as severity,
    case
        when areas.is_loaded
            then
                concat(
                    'Economic area ', areas.economic_area, ' was loaded earlier, and is now ',
                    'divided by this state index. If the scale differs, load the area again'
                )
        else concat(
            'Economic area ', areas.economic_area, ' keeps its published share of the state in ',
            areas.year, '. To change that, load its index too'
        )
    end as message
from economic_indexes as areas
inner join staged on staged.input = 'economic_index' and staged.item = 'state'
where
    staged.year <= areas.year
    and areas.economic_area not in (
        select given.item from staged as given
        where given.input = 'economic_index'
    );

insert into findings by name
select
    'warning' as severity,
    concat(
        'The economic_index of ', item, ' starts in ', min(year), ', after every base year, and ',
        'is not used until you load a state total for that year or a later one'
    ) as message
from staged
where input = 'economic_index'
group by item
having min(year) > (select max(shares.year) from shares);

insert into findings by name
select
    'warning' as severity,
    concat(
        'This load changes how the tons of base year ', year, ' divide among counties, in ',
        'carb_degreasing and carb_thinning. See the economic_shares view'
    ) as message
from shares
inner join earlier_shares using (year, county_fips)
where abs(shares.share - earlier_shares.share) > 1e-9
group by year;
