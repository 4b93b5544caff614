insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    case
        when list_count([given.tons_tpy, given.tons_tpd, given.amount]) > 1
            then 'the row has more than one figure. Keep one of tons_tpy, tons_tpd and amount'
        when staged.amount is null then 'the row has no figure. Give tons_tpy, or remove the row'
        when staged.unit is null
            then
                'the figure has no unit. Head its column tons_tpy or tons_tpd, or add a column '
                || 'named unit'
        when given.unit != staged.unit
            then concat(
                'the header says ', staged.unit, ' and the unit column ', given.unit,
                '. Correct one'
            )
        when staged.season = 'summer' and not ends_with(staged.unit, '/day')
            then 'a summer figure is for an average day. Give tons_tpd'
        when staged.category = 'consumer_products' and staged.pollutant = 'TOG'
            then 'the consumer methods estimate no TOG. Give VOC'
        when staged.category = 'consumer_products' and staged.season = 'summer'
            then 'consumer products are compared by the year. Give an annual figure'
        when
            staged.category = 'consumer_products'
            and place_named(staged.gai, null, staged.ab, staged.dis) != ''
            then 'consumer products are estimated by county. Give a county alone, or no place'
    end as message
from staged
inner join input_plain as given using (source_file, source_row)
where message is not null;

insert into findings by name
with offshore as (
    select place from place_regions
    inner join regions using (gai)
    group by place
    having bool_and(regions.is_offshore)
)

select distinct
    'error' as severity,
    source_file,
    source_row,
    'this place is offshore, where the model has no area sources. Remove the row' as message
from staged
where place_named(gai, county_fips, ab, dis) in (select offshore.place from offshore);
